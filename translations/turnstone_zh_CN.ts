<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en_GB">
<context>
    <name>Captions</name>
    <message>
        <source>Original</source>
        <translation>原图</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>草稿</translation>
    </message>
    <message>
        <source>After shear %1 of %2</source>
        <translation>第 %1 次错切之后（共 %2 次）</translation>
    </message>
    <message>
        <source>Turned and turned back</source>
        <translation>旋转后再转回</translation>
    </message>
    <message>
        <source>Two shears stretch one axis and squeeze the other by %1%.</source>
        <translation>两次错切使一个轴拉伸、另一个轴压缩 %1%。</translation>
    </message>
    <message>
        <source>No result: %1.</source>
        <translation>没有结果：%1。</translation>
    </message>
    <message>
        <source>identical</source>
        <translation>完全相同</translation>
    </message>
    <message>
        <source>Against the truth</source>
        <translation>对比真值</translation>
    </message>
    <message>
        <source>Against the original</source>
        <translation>对比原图</translation>
    </message>
    <message>
        <source>On white</source>
        <translation>白色背景</translation>
    </message>
    <message>
        <source>Held upright</source>
        <translation>已保持正立</translation>
    </message>
    <message>
        <source>Against A</source>
        <translation>对比 A</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 对比 %2</translation>
    </message>
    <message>
        <source>Reduced copy</source>
        <translation>缩小的副本</translation>
    </message>
    <message>
        <source>Only shears can wrap around, so this pane&apos;s corners are cut off.</source>
        <translation>只有错切才能环绕，因此此窗格的四角会被裁掉。</translation>
    </message>
    <message>
        <source>Pink pixels left the canvas. They cannot come back, and are not scored.</source>
        <translation>粉色像素已离开画布。它们无法返回，也不计分。</translation>
    </message>
    <message>
        <source>Only what is inside the circle stays on the canvas at every angle.</source>
        <translation>只有圆内的部分在任何角度下都留在画布上。</translation>
    </message>
    <message>
        <source>The plots measure what is inside the circle.</source>
        <translation>图表测量的是圆内的部分。</translation>
    </message>
    <message>
        <source>%1 of pixels differ · PSNR %2 · SSIM %3</source>
        <translation>%1 的像素不同 · PSNR %2 · SSIM %3</translation>
    </message>
    <message>
        <source>At %1 all methods agree. Drag the slider to tell them apart.</source>
        <translation>在 %1 时所有方法结果相同。拖动滑块即可看出区别。</translation>
    </message>
</context>
<context>
    <name>Criteria</name>
    <message>
        <source>Sharpness</source>
        <translation>锐度</translation>
    </message>
    <message>
        <source>Sharpness is how much of the contrast between neighbouring pixels is kept. Less than 100% looks softer than the original.</source>
        <translation>锐度是相邻像素间的对比度保留了多少。低于 100% 时看起来比原图柔和。</translation>
    </message>
    <message>
        <source>Edge
smoothness</source>
        <translation>边缘
平滑度</translation>
    </message>
    <message>
        <source>Edge smoothness is how far a straight edge strays once it is turned, in pixels. Near zero it is smooth, and from about 0.2 it looks jagged.</source>
        <translation>边缘平滑度是直边旋转后偏离直线的像素数。接近零时平滑，约 0.2 起显得有锯齿。</translation>
    </message>
    <message>
        <source>Round-trip
error</source>
        <translation>往返
误差</translation>
    </message>
    <message>
        <source>Round-trip error is what is left after turning and turning back, in levels of 255. With none, the turn can be undone, which says nothing of its looks.</source>
        <translation>往返误差是旋转再转回后残留的误差，以 255 级计。没有误差表示旋转可以撤销，但这与观感无关。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>用时</translation>
    </message>
    <message>
        <source>Time is how long this computer takes to turn the whole picture. For a large one, it is estimated from a part.</source>
        <translation>用时是这台计算机旋转整幅图像所需的时间。对大图像则根据局部估算。</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>This pattern is a formula, so it can be drawn already turned. Truth is how close a method comes to that, in decibels. More is closer.</source>
        <translation>此图案是一个公式，因此可以直接画出旋转后的样子。真值表示方法与之接近的程度，单位为分贝，越大越接近。</translation>
    </message>
    <message>
        <source>smooth %1</source>
        <translation>平滑 %1</translation>
    </message>
    <message>
        <source>jagged %1</source>
        <translation>锯齿 %1</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>Shear (RBS)</source>
        <translation>错切 (RBS)</translation>
    </message>
    <message>
        <source>Two shears</source>
        <translation>两次错切</translation>
    </message>
    <message>
        <source>For small angles: it stretches one axis and squeezes the other. Up to 45°.</source>
        <translation>适用于小角度：一个轴被拉伸，另一个轴被压缩。最大 45°。</translation>
    </message>
    <message>
        <source>Three shears</source>
        <translation>三次错切</translation>
    </message>
    <message>
        <source>Slides rows, columns, then rows: every pixel lands within 1.5 px of its place.</source>
        <translation>依次平移行、列、行：每个像素偏离不超过 1.5 像素。</translation>
    </message>
    <message>
        <source>Three shears in place</source>
        <translation>原地三次错切</translation>
    </message>
    <message>
        <source>The classic form, inside one buffer: each shear clips at its edges.</source>
        <translation>经典形式，在同一缓冲区内完成：每次错切都会在边缘裁剪。</translation>
    </message>
    <message>
        <source>Area mapping (RBAM)</source>
        <translation>面积映射 (RBAM)</translation>
    </message>
    <message>
        <source>Fast area mapping</source>
        <translation>快速面积映射</translation>
    </message>
    <message>
        <source>Area mapping with positions rounded to a quarter of a pixel, not a sixteenth.</source>
        <translation>位置舍入到四分之一像素而非十六分之一像素的面积映射。</translation>
    </message>
    <message>
        <source>Nearest pixel</source>
        <translation>最近像素</translation>
    </message>
    <message>
        <source>Copies the closest pixel: no blur, but it drops some pixels and doubles others.</source>
        <translation>复制最近的像素：不模糊，但会丢失或重复一些像素。</translation>
    </message>
    <message>
        <source>Bicubic</source>
        <translation>双三次</translation>
    </message>
    <message>
        <source>Fits curves through 4 × 4 pixels: sharper than area mapping, with faint halos.</source>
        <translation>用曲线拟合 4 × 4 像素：比面积映射更锐利，带有轻微光晕。</translation>
    </message>
    <message>
        <source>Exact area mapping</source>
        <translation>精确面积映射</translation>
    </message>
    <message>
        <source>Area mapping by the true overlap of the turned square, with nothing rounded.</source>
        <translation>按旋转后正方形的真实重叠面积映射，不作舍入。</translation>
    </message>
    <message>
        <source>Sinc shears</source>
        <translation>Sinc 错切</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>扩展</translation>
    </message>
    <message>
        <source>Just large enough to lose no pixel.</source>
        <translation>刚好不丢失任何像素的大小。</translation>
    </message>
    <message>
        <source>Same size</source>
        <translation>原尺寸</translation>
    </message>
    <message>
        <source>The source&apos;s size; corners are cut off.</source>
        <translation>与源图像同样大小；四角被裁掉。</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>裁剪</translation>
    </message>
    <message>
        <source>The largest upright rectangle with no fill.</source>
        <translation>不含填充的最大正立矩形。</translation>
    </message>
    <message>
        <source>Crop, same shape</source>
        <translation>等比裁剪</translation>
    </message>
    <message>
        <source>The largest rectangle with no fill and the source&apos;s proportions.</source>
        <translation>不含填充且保持源图像比例的最大矩形。</translation>
    </message>
    <message>
        <source>Embed</source>
        <translation>嵌入</translation>
    </message>
    <message>
        <source>A square that holds the image at every angle.</source>
        <translation>在任何角度都能容纳图像的正方形。</translation>
    </message>
    <message>
        <source>Wrap around</source>
        <translation>环绕</translation>
    </message>
    <message>
        <source>What leaves one edge enters at the other. For shears only.</source>
        <translation>从一边移出的内容从另一边进入。仅适用于错切。</translation>
    </message>
    <message>
        <source>Reversible shears</source>
        <translation>可逆错切</translation>
    </message>
    <message>
        <source>Smooth and sharp, and yet exactly reversible. The result has 16 bits a channel.</source>
        <translation>平滑清晰，且可精确还原。结果为每通道 16 位。</translation>
    </message>
    <message>
        <source>Pixel art</source>
        <translation>像素画</translation>
    </message>
    <message>
        <source>For sprites: thin lines are drawn again unbroken, and no colour is added.</source>
        <translation>适用于精灵图：细线会被完整重绘，且不增加任何颜色。</translation>
    </message>
    <message>
        <source>Rotation by area mapping blends four pixels into one: smooth, but softer.</source>
        <translation>面积映射旋转把四个像素混合成一个：平滑，但较柔和。</translation>
    </message>
    <message>
        <source>Shears by fractions of a pixel: smooth and sharp, but it rings at hard edges.</source>
        <translation>按像素的几分之一错切：平滑而锐利，但在硬边处有振铃。</translation>
    </message>
    <message>
        <source>Rotation by shear slides rows and columns: no blur and can be undone, but jagged.</source>
        <translation>错切旋转会滑动行和列：不模糊且可撤销，但有锯齿。</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>Images</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Open images</source>
        <translation>打开图像</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Transparency was lost: the picture is laid over white.</source>
        <translation>透明度已丢失：图像被叠加在白色上。</translation>
    </message>
    <message>
        <source>Inks were converted to sRGB through the colour profile, which was then left out.</source>
        <translation>油墨色已通过色彩配置文件转换为 sRGB，该配置文件随后被省略。</translation>
    </message>
    <message>
        <source>Saved as %1, to match the colour profile.</source>
        <translation>为匹配色彩配置文件，已保存为 %1。</translation>
    </message>
    <message>
        <source>The colour profile does not describe %1 pixels, so it was left out.</source>
        <translation>色彩配置文件不适用于 %1 像素，已被省略。</translation>
    </message>
    <message>
        <source>resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>colour profile</source>
        <translation>色彩配置文件</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>1-bit black and white</source>
        <translation>1 位黑白</translation>
    </message>
    <message>
        <source>%1-bit grey</source>
        <translation>%1 位灰度</translation>
    </message>
    <message>
        <source>%1-bit palette</source>
        <translation>%1 位调色板</translation>
    </message>
    <message>
        <source>%1-bit grey with alpha</source>
        <translation>%1 位灰度（带 Alpha）</translation>
    </message>
    <message>
        <source>%1-bit RGB</source>
        <translation>%1 位 RGB</translation>
    </message>
    <message>
        <source>%1-bit RGBA</source>
        <translation>%1 位 RGBA</translation>
    </message>
    <message>
        <source>%1-bit CMYK</source>
        <translation>%1 位 CMYK</translation>
    </message>
    <message>
        <source>Left out, as %1 cannot hold it here: %2.</source>
        <translation>%1 在此无法保存，已省略：%2。</translation>
    </message>
    <message>
        <source>Not carried over: %1.</source>
        <translation>未保留：%1。</translation>
    </message>
    <message>
        <source>Saved as %1, since this %2 file cannot hold the %3 image as it is.</source>
        <translation>已保存为 %1，因为此 %2 文件无法原样保存 %3 图像。</translation>
    </message>
    <message>
        <source>the file is past the limit of %1 pages</source>
        <translation>文件超过了 %1 页的上限</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>there is no page %1: the last is page %2</source>
        <translation>没有第 %1 页：最后一页是第 %2 页</translation>
    </message>
    <message>
        <source>Photoshop&apos;s own data</source>
        <translation>Photoshop 专有数据</translation>
    </message>
    <message>
        <source>The resolution was rounded to a whole number, as JPEG requires.</source>
        <translation>按 JPEG 的要求，分辨率已取整。</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>%1-bit JPEG is not supported</source>
        <translation>不支持 %1 位 JPEG</translation>
    </message>
    <message>
        <source>lossless and hierarchical JPEG are not supported</source>
        <translation>不支持无损和分层 JPEG</translation>
    </message>
    <message>
        <source>%1 is limited to %2 px a side</source>
        <translation>%1 的边长上限为 %2 像素</translation>
    </message>
    <message>
        <source>The file is irregular and may be damaged (%1).</source>
        <translation>文件不规范，可能已损坏（%1）。</translation>
    </message>
    <message>
        <source>the file is past the limit of %1 scans</source>
        <translation>文件超过了 %1 次扫描的上限</translation>
    </message>
    <message>
        <source>images with %1 channels of this kind are not supported</source>
        <translation>不支持具有 %1 个此类通道的图像</translation>
    </message>
    <message>
        <source>the file is cut short</source>
        <translation>文件不完整</translation>
    </message>
    <message>
        <source>the file is damaged (%1)</source>
        <translation>文件已损坏（%1）</translation>
    </message>
    <message>
        <source>GIF has 256 colours and no partial transparency, so colours were approximated.</source>
        <translation>GIF 只有 256 色且不支持半透明，颜色已取近似值。</translation>
    </message>
    <message>
        <source>no picture</source>
        <translation>没有图片</translation>
    </message>
    <message>
        <source>the animation&apos;s timing</source>
        <translation>动画的时间信息</translation>
    </message>
    <message>
        <source>the WebP encoder failed with code %1</source>
        <translation>WebP 编码器失败，代码 %1</translation>
    </message>
    <message>
        <source>The grey levels became a palette, to hold the transparent one.</source>
        <translation>为保存透明的灰阶，灰度已转为调色板。</translation>
    </message>
    <message>
        <source>The transparent colour became an alpha channel.</source>
        <translation>透明色已转为 Alpha 通道。</translation>
    </message>
    <message>
        <source>cannot make a temporary file: %1</source>
        <translation>无法创建临时文件：%1</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>它是一个文件夹</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>TIFF compression number %1 is not supported</source>
        <translation>不支持编号为 %1 的 TIFF 压缩</translation>
    </message>
    <message>
        <source>The palette&apos;s 16-bit colours were reduced to 8 bits.</source>
        <translation>调色板的 16 位颜色已降为 8 位。</translation>
    </message>
    <message>
        <source>impossible tiles</source>
        <translation>无效的分块</translation>
    </message>
    <message>
        <source>this kind of TIFF is not supported (%1)</source>
        <translation>不支持此类 TIFF（%1）</translation>
    </message>
    <message>
        <source>%1-bit samples are not supported in this kind of image</source>
        <translation>此类图像不支持 %1 位采样</translation>
    </message>
    <message>
        <source>reduced copies of the picture</source>
        <translation>图片的缩小副本</translation>
    </message>
    <message>
        <source>%1 compression cannot hold a %2 image</source>
        <translation>%1 压缩无法保存 %2 图像</translation>
    </message>
    <message>
        <source>Compressed with %1, since the source&apos;s compression cannot be used for a %2 image.</source>
        <translation>已用 %1 压缩，因为源文件的压缩方式不能用于 %2 图像。</translation>
    </message>
    <message>
        <source>%1 cannot hold %2 pages or frames: choose one, or save as TIFF</source>
        <translation>%1 无法保存 %2 页或帧：请选择其中之一，或保存为 TIFF</translation>
    </message>
    <message>
        <source>JPEG is lossy: the picture is encoded at quality %1.</source>
        <translation>JPEG 是有损格式：图像将以质量 %1 编码。</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>it is not a %1 image</source>
        <translation>它不是 %1 图像</translation>
    </message>
    <message>
        <source>that name belongs to another of the inputs</source>
        <translation>该名称属于另一个输入文件</translation>
    </message>
    <message>
        <source>the result of %1 has the same name</source>
        <translation>%1 的结果与之同名</translation>
    </message>
    <message>
        <source>it is there already</source>
        <translation>该文件已存在</translation>
    </message>
    <message>
        <source>the crop is not within the result, which is %1 × %2</source>
        <translation>裁剪区域不在结果（%1 × %2）之内</translation>
    </message>
    <message>
        <source>%1 is there already: choose another name</source>
        <translation>%1 已存在：请选择其他名称</translation>
    </message>
    <message>
        <source>it has no record of having been scrambled by Turnstone</source>
        <translation>它没有被 Turnstone 打乱的记录</translation>
    </message>
    <message>
        <source>it was scrambled by a newer version of Turnstone</source>
        <translation>它是由更新版本的 Turnstone 打乱的</translation>
    </message>
    <message>
        <source>its record of being scrambled is damaged, or the image has been resized</source>
        <translation>其打乱记录已损坏，或图像尺寸已被更改</translation>
    </message>
    <message>
        <source>The record of how to unwind this image no longer holds, so it was left out.</source>
        <translation>用于回转此图像的记录已失效，已被省略。</translation>
    </message>
    <message>
        <source>0 became black and 1 white. Any values beyond those were lost.</source>
        <translation>0 变为黑色，1 变为白色。超出此范围的值已丢失。</translation>
    </message>
    <message>
        <source>The values from %1 to %2 were spread from black to white, since this %3 file cannot hold them as they are.</source>
        <translation>由于此 %3 文件无法原样保存，%1 至 %2 的值已映射为从黑到白。</translation>
    </message>
    <message>
        <source>floating-point grey</source>
        <translation>浮点灰度</translation>
    </message>
    <message>
        <source>floating-point RGB</source>
        <translation>浮点 RGB</translation>
    </message>
    <message>
        <source>floating-point RGBA</source>
        <translation>浮点 RGBA</translation>
    </message>
    <message>
        <source>this kind of BMP is not supported</source>
        <translation>不支持这种 BMP</translation>
    </message>
    <message>
        <source>the link to a colour profile</source>
        <translation>指向颜色配置文件的链接</translation>
    </message>
    <message>
        <source>%1 is limited to 4 GiB</source>
        <translation>%1 最大为 4 GiB</translation>
    </message>
    <message>
        <source>it is a camera raw file: develop it first, with a program such as darktable or RawTherapee, and export it as TIFF</source>
        <translation>这是相机 RAW 文件：请先用 darktable 或 RawTherapee 等程序显影，再导出为 TIFF</translation>
    </message>
    <message>
        <source>Each frame&apos;s time was rounded to a multiple of %1 ms.</source>
        <translation>每帧的时长已取整为 %1 毫秒的倍数。</translation>
    </message>
    <message>
        <source>Turned with the picture and encoded again: %1.</source>
        <translation>已随图像旋转并重新编码：%1。</translation>
    </message>
    <message>
        <source>Kept as it is, not turned or cropped: %1.</source>
        <translation>保持原样，未旋转或裁剪：%1。</translation>
    </message>
    <message>
        <source>%1 files can be read but not written: save as %2</source>
        <translation>%1 文件只能读取，不能写入：请保存为 %2</translation>
    </message>
    <message>
        <source>%1 files cannot be read: convert it first, for example with &apos;%2&apos;</source>
        <translation>无法读取 %1 文件：请先转换，例如使用“%2”</translation>
    </message>
    <message>
        <source>the camera&apos;s data (EXIF)</source>
        <translation>相机数据（EXIF）</translation>
    </message>
    <message>
        <source>descriptions and ratings (XMP)</source>
        <translation>描述和评级（XMP）</translation>
    </message>
    <message>
        <source>captions and keywords (IPTC)</source>
        <translation>说明和关键词（IPTC）</translation>
    </message>
    <message>
        <source>text that is drawn over the picture</source>
        <translation>叠加在图像上的文字</translation>
    </message>
    <message>
        <source>The file has no end mark, so it may once have had more frames.</source>
        <translation>文件没有结束标记，原来可能有更多帧。</translation>
    </message>
    <message>
        <source>AVIF is lossy here: the picture is encoded at quality %1.</source>
        <translation>此处的 AVIF 是有损的：图像将以质量 %1 编码。</translation>
    </message>
    <message>
        <source>the depth beyond %1 bits</source>
        <translation>超过 %1 位的位深</translation>
    </message>
    <message>
        <source>the installed libheif cannot do this (%1)</source>
        <translation>已安装的 libheif 无法执行此操作（%1）</translation>
    </message>
    <message>
        <source>the HDR gain map or the portrait&apos;s masks</source>
        <translation>HDR 增益图或人像蒙版</translation>
    </message>
    <message>
        <source>the other frames of the sequence</source>
        <translation>序列中的其他帧</translation>
    </message>
    <message>
        <source>the picture is not as its header says</source>
        <translation>图像与其文件头不符</translation>
    </message>
    <message>
        <source>the preview</source>
        <translation>预览图</translation>
    </message>
    <message>
        <source>stray bytes between the parts of the file</source>
        <translation>文件各部分之间的多余字节</translation>
    </message>
    <message>
        <source>The EXIF data is longer than JPEG provides for. It is all kept, but some programs will read only part of it.</source>
        <translation>EXIF 数据超出了 JPEG 规定的长度。数据已全部保留，但某些程序只能读取其中一部分。</translation>
    </message>
    <message>
        <source>The source is not a JPEG, so it has no quality to match.</source>
        <translation>源文件不是 JPEG，因此没有可沿用的质量。</translation>
    </message>
    <message>
        <source>impossible tags</source>
        <translation>无效的标签</translation>
    </message>
    <message>
        <source>the place that the camera focused on</source>
        <translation>相机的对焦位置</translation>
    </message>
    <message>
        <source>the extra bands, such as infrared</source>
        <translation>额外的波段，例如红外</translation>
    </message>
    <message>
        <source>another program&apos;s own data</source>
        <translation>其他程序的专有数据</translation>
    </message>
    <message>
        <source>the data after the picture</source>
        <translation>图像之后的数据</translation>
    </message>
    <message>
        <source>metadata that is damaged</source>
        <translation>已损坏的元数据</translation>
    </message>
    <message>
        <source>the description of the colour space</source>
        <translation>色彩空间的描述</translation>
    </message>
    <message>
        <source>the old thumbnail</source>
        <translation>旧的缩略图</translation>
    </message>
    <message>
        <source>the motion photo&apos;s video</source>
        <translation>动态照片的视频</translation>
    </message>
    <message>
        <source>the content credentials, which would no longer be valid</source>
        <translation>将不再有效的内容凭证</translation>
    </message>
    <message>
        <source>the HDR gain map</source>
        <translation>HDR 增益图</translation>
    </message>
    <message>
        <source>the depth map</source>
        <translation>深度图</translation>
    </message>
    <message>
        <source>a second picture</source>
        <translation>第二幅图像</translation>
    </message>
    <message>
        <source>the range of the values</source>
        <translation>数值范围</translation>
    </message>
    <message>
        <source>the picture&apos;s place and scale</source>
        <translation>图像的位置和比例</translation>
    </message>
    <message>
        <source>the marked regions, such as faces</source>
        <translation>标记的区域，例如人脸</translation>
    </message>
    <message>
        <source>Photoshop&apos;s thumbnail</source>
        <translation>Photoshop 的缩略图</translation>
    </message>
    <message>
        <source>Photoshop&apos;s paths</source>
        <translation>Photoshop 的路径</translation>
    </message>
    <message>
        <source>Photoshop&apos;s guides or slices</source>
        <translation>Photoshop 的参考线或切片</translation>
    </message>
    <message>
        <source>the panorama&apos;s projection</source>
        <translation>全景图的投影</translation>
    </message>
    <message>
        <source>marked faces or regions that are no longer in their place</source>
        <translation>已不在原位的人脸或区域标记</translation>
    </message>
    <message>
        <source>The XMP metadata cannot be understood. It is kept as it is, so any sizes or places in it are those of the old picture.</source>
        <translation>无法解析 XMP 元数据。它已原样保留，因此其中的尺寸和位置仍对应旧图像。</translation>
    </message>
    <message>
        <source>spare data after the last row</source>
        <translation>最后一行之后的多余数据</translation>
    </message>
    <message>
        <source>the background colour</source>
        <translation>背景颜色</translation>
    </message>
    <message>
        <source>the time of the last change</source>
        <translation>上次修改的时间</translation>
    </message>
    <message>
        <source>a suggested palette</source>
        <translation>建议的调色板</translation>
    </message>
    <message>
        <source>a second copy of the EXIF data</source>
        <translation>EXIF 数据的第二份副本</translation>
    </message>
    <message>
        <source>the still picture for viewers that show no animation</source>
        <translation>供不支持动画的查看器使用的静态图像</translation>
    </message>
    <message>
        <source>a wrong checksum</source>
        <translation>校验和错误</translation>
    </message>
    <message>
        <source>this kind of %1 is not supported</source>
        <translation>不支持这种 %1</translation>
    </message>
    <message>
        <source>The frames are drawn over one another, so they were read as %1.</source>
        <translation>各帧是相互叠加绘制的，因此已按 %1 读取。</translation>
    </message>
    <message>
        <source>the frames of a PNG must all have the same pixel format</source>
        <translation>PNG 的各帧必须具有相同的像素格式</translation>
    </message>
    <message>
        <source>its extended attributes cannot be kept (%1)</source>
        <translation>无法保留其扩展属性（%1）</translation>
    </message>
    <message>
        <source>the transparency mask</source>
        <translation>透明蒙版</translation>
    </message>
    <message>
        <source>pages that run in a circle</source>
        <translation>循环引用的页面</translation>
    </message>
    <message>
        <source>data that no page refers to</source>
        <translation>未被任何页面引用的数据</translation>
    </message>
    <message>
        <source>%1-bit floating-point samples are not supported in this kind of image</source>
        <translation>这种图像不支持 %1 位浮点样本</translation>
    </message>
    <message>
        <source>the page number</source>
        <translation>页码</translation>
    </message>
    <message>
        <source>the map coordinates</source>
        <translation>地图坐标</translation>
    </message>
    <message>
        <source>the description of the image stack</source>
        <translation>图像堆栈的描述</translation>
    </message>
    <message>
        <source>ImageJ&apos;s selections, labels and colour tables</source>
        <translation>ImageJ 的选区、标签和颜色表</translation>
    </message>
    <message>
        <source>Photoshop&apos;s layers</source>
        <translation>Photoshop 的图层</translation>
    </message>
    <message>
        <source>the physical size of a pixel, which is not the same both ways</source>
        <translation>两个方向不相等的像素物理尺寸</translation>
    </message>
    <message>
        <source>%1 colour was converted to %2.</source>
        <translation>%1 颜色已转换为 %2。</translation>
    </message>
    <message>
        <source>the colours that sRGB cannot show</source>
        <translation>sRGB 无法显示的颜色</translation>
    </message>
    <message>
        <source>The source is a lossy WebP. It is saved losslessly so that it loses no more, which makes it several times as large. Give a quality, such as 85, to keep it small.</source>
        <translation>源文件是有损 WebP。为避免进一步损失，将以无损方式保存，文件会因此增大数倍。若要保持较小，请指定质量，例如 85。</translation>
    </message>
    <message>
        <source>all but one of its %1 pages or frames</source>
        <translation>其 %1 页或帧中除一个以外的全部</translation>
    </message>
    <message>
        <source>the depth of its %1 pixels</source>
        <translation>其 %1 像素的位深</translation>
    </message>
    <message>
        <source>colours or transparency of its %1 pixels</source>
        <translation>其 %1 像素的颜色或透明度</translation>
    </message>
    <message>
        <source>saving over it would lose %1: choose another name</source>
        <translation>覆盖保存会丢失%1：请另选一个名称</translation>
    </message>
    <message>
        <source>the frames of an animation must all have one size: turn them alike, or keep the canvas</source>
        <translation>动画的各帧必须大小相同：请以相同方式旋转，或保持画布不变</translation>
    </message>
    <message>
        <source>This is not the original: only shears can be undone exactly.</source>
        <translation>这不是原图：只有错切才能精确还原。</translation>
    </message>
    <message>
        <source>Anything that left the canvas is gone. The canvases embed and wrap lose nothing.</source>
        <translation>移出画布的部分已丢失。使用嵌入或环绕画布则不会丢失。</translation>
    </message>
    <message>
        <source>an animation&apos;s name must end in .gif, .webp or .png</source>
        <translation>动画的文件名必须以 .gif、.webp 或 .png 结尾</translation>
    </message>
    <message>
        <source>The animation has 8 bits a channel.</source>
        <translation>动画的每个通道为 8 位。</translation>
    </message>
    <message>
        <source>The part-filled blocks were cut off: %1 px of the width and %2 px of the height.</source>
        <translation>不完整的块已被切除：宽度 %1 像素，高度 %2 像素。</translation>
    </message>
    <message>
        <source>Only the orientation tag was changed. A program that ignores it shows the picture unturned.</source>
        <translation>只更改了方向标签。忽略该标签的程序会显示未旋转的图像。</translation>
    </message>
    <message>
        <source>The JPEG&apos;s size is not a whole number of blocks, so it has to be encoded again. Trimming its edges or changing only its orientation tag would avoid that.</source>
        <translation>该 JPEG 的尺寸不是整数个块，因此必须重新编码。修剪其边缘或只更改方向标签可以避免这一点。</translation>
    </message>
    <message>
        <source>This format changes pixels, so the image will not unwind exactly. PNG or TIFF would keep them.</source>
        <translation>此格式会改变像素，图像将无法精确回转。PNG 或 TIFF 可以保留像素。</translation>
    </message>
    <message>
        <source>The record of how to unwind the image will be missing from this file. PNG keeps it.</source>
        <translation>此文件中将缺少回转图像所需的记录。PNG 可以保留该记录。</translation>
    </message>
    <message>
        <source>Part of the picture is cut off, so this turn cannot be undone. The canvases expand, embed and wrap lose nothing.</source>
        <translation>图像的一部分被裁掉，因此这次旋转无法还原。使用扩展、嵌入或环绕画布则不会丢失。</translation>
    </message>
    <message>
        <source>This is not the original: the file no longer has 16 bits a channel.</source>
        <translation>这不是原图：文件已不再是每通道 16 位。</translation>
    </message>
    <message>
        <source>its pixels have been changed since it was turned</source>
        <translation>其像素在旋转之后已被更改</translation>
    </message>
    <message>
        <source>Unwinding will bring back every colour, but not the palette.</source>
        <translation>回转可恢复每种颜色，但不会恢复调色板。</translation>
    </message>
    <message>
        <source>Unwinding will not bring back the extra bands, such as infrared.</source>
        <translation>回转不会恢复红外等附加波段。</translation>
    </message>
</context>
<context>
    <name>HelpDialogs</name>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>键盘快捷键</translation>
    </message>
    <message>
        <source>On a picture</source>
        <translation>在图片上</translation>
    </message>
    <message>
        <source>Move the view</source>
        <translation>移动视图</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>方向键</translation>
    </message>
    <message>
        <source>Move the cursor</source>
        <translation>移动光标</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+方向键</translation>
    </message>
    <message>
        <source>Ctrl+arrows</source>
        <translation>Ctrl+方向键</translation>
    </message>
    <message>
        <source>Trace the pixel</source>
        <translation>追踪像素</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>回车</translation>
    </message>
    <message>
        <source>A workbench for image rotation.</source>
        <translation>图像旋转工作台。</translation>
    </message>
    <message>
        <source>Rotation by shear and by area mapping follow Dan Bloomberg&apos;s description for Leptonica. Three shears are Alan Paeth&apos;s idea.</source>
        <translation>错切旋转和面积映射旋转依据 Dan Bloomberg 为 Leptonica 所作的描述。三次错切是 Alan Paeth 的构想。</translation>
    </message>
    <message>
        <source>The German and Chinese texts are machine-translated.</source>
        <translation>德文和中文文本为机器翻译。</translation>
    </message>
    <message>
        <source>About Turnstone</source>
        <translation>关于 Turnstone</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>Move the crop frame</source>
        <translation>移动裁剪框</translation>
    </message>
    <message>
        <source>Resize the crop frame</source>
        <translation>调整裁剪框大小</translation>
    </message>
    <message>
        <source>Ctrl+Shift+arrows</source>
        <translation>Ctrl+Shift+方向键</translation>
    </message>
    <message>
        <source>Close a message, or cancel a long job</source>
        <translation>关闭消息，或取消耗时的任务</translation>
    </message>
    <message>
        <source>Move the loupe or the divider</source>
        <translation>移动放大镜或分隔线</translation>
    </message>
</context>
<context>
    <name>LoadedPage</name>
    <message>
        <source>the full-size picture and its metadata</source>
        <translation>全尺寸图像及其元数据</translation>
    </message>
</context>
<context>
    <name>Loupe</name>
    <message>
        <source>If turned by %1°</source>
        <translation>若旋转 %1°</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>no pane has a method to run</source>
        <translation>没有窗格选择了可运行的方法</translation>
    </message>
</context>
<context>
    <name>Samples</name>
    <message>
        <source>Page of text</source>
        <translation>文本页面</translation>
    </message>
    <message>
        <source>Zone plate</source>
        <translation>波带片</translation>
    </message>
    <message>
        <source>Siemens star</source>
        <translation>西门子星</translation>
    </message>
    <message>
        <source>Pixel art</source>
        <translation>像素画</translation>
    </message>
    <message>
        <source>Seaside</source>
        <translation>海边</translation>
    </message>
    <message>
        <source>Sprite</source>
        <translation>精灵图</translation>
    </message>
</context>
<context>
    <name>SaveSummary</name>
    <message>
        <source>it has changed on disk since it was opened</source>
        <translation>打开之后它在磁盘上已被更改</translation>
    </message>
    <message>
        <source>what another program has changed in it</source>
        <translation>其他程序对它所做的更改</translation>
    </message>
    <message>
        <source>%1 would lose %2.</source>
        <translation>%1 将丢失%2。</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
    <message>
        <source>%1 of the files: %2</source>
        <translation>其中 %1 个文件：%2</translation>
    </message>
    <message>
        <source>When saved: %1.</source>
        <translation>保存时：%1。</translation>
    </message>
    <message>
        <source>turned by %1</source>
        <translation>旋转 %1</translation>
    </message>
    <message>
        <source>encoded again</source>
        <translation>重新编码</translation>
    </message>
    <message>
        <source>%1 files, %2 of them changed</source>
        <translation>%1 个文件，其中 %2 个有更改</translation>
    </message>
    <message>
        <source>%1 pages, %2 of them changed</source>
        <translation>%1 页，其中 %2 页有更改</translation>
    </message>
</context>
<context>
    <name>Terms</name>
    <message>
        <source>PSNR (peak signal-to-noise ratio) says how alike two pictures are, in decibels. More is closer: 20 dB is plain to see, and 40 dB is hard to.</source>
        <translation>PSNR（峰值信噪比）以分贝表示两幅图像的相似程度，越大越接近：20 dB 时差别明显，40 dB 时很难看出。</translation>
    </message>
    <message>
        <source>SSIM (structural similarity) compares shapes and textures. It is 1 if the pictures are identical.</source>
        <translation>SSIM（结构相似性）比较形状和纹理。图像完全相同时为 1。</translation>
    </message>
    <message>
        <source>Errors are in levels of brightness. An 8-bit picture has 255 from black to white.</source>
        <translation>误差以亮度级计。8 位图像从黑到白有 255 级。</translation>
    </message>
    <message>
        <source>Fine detail is the differences between neighbouring pixels, so a blank background counts for nothing. Pixels that leave the canvas are counted apart.</source>
        <translation>细节指相邻像素之间的差异，因此空白背景不计入。离开画布的像素另行统计。</translation>
    </message>
    <message>
        <source>For a page like this, Area mapping keeps letters smooth. The method “Reversible shears” does too, and can be undone.</source>
        <translation>对这样的页面，面积映射能让文字保持平滑。“可逆错切”方法也能做到，而且可以撤销。</translation>
    </message>
    <message>
        <source>For a black-and-white page, Shear adds no grey and keeps the file small. Area mapping is smoother.</source>
        <translation>对黑白页面，错切不会引入灰色，文件也小。面积映射更平滑。</translation>
    </message>
    <message>
        <source>For a drawing like this, the method “Bicubic” keeps edges smooth and crisp. Shear adds no colours, but leaves steps.</source>
        <translation>对这样的图画，“双三次”方法能让边缘平滑清晰。错切不增加颜色，但会留下台阶。</translation>
    </message>
    <message>
        <source>For a sprite like this, use the method “Pixel art”. Shear breaks thin lines, and Area mapping smears them.</source>
        <translation>对这样的精灵图请用“像素画”方法。错切会弄断细线，面积映射会把它们弄糊。</translation>
    </message>
    <message>
        <source>For a photograph like this, use Area mapping, as Shear leaves jagged edges. The slower method “Sinc shears” keeps more detail.</source>
        <translation>对这样的照片请用面积映射，因为错切会留下锯齿。较慢的“Sinc 错切”方法能保留更多细节。</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>No reliable angle was found, so the page was left as it is.</source>
        <translation>未找到可靠的角度，页面保持不变。</translation>
    </message>
    <message>
        <source>exact flip</source>
        <translation>精确翻转</translation>
    </message>
    <message>
        <source>straightened by %1 with %2</source>
        <translation>已校正 %1，方法：%2</translation>
    </message>
    <message>
        <source>Page %1: %2</source>
        <translation>第 %1 页：%2</translation>
    </message>
    <message>
        <source>%1 pages; page %2: %3</source>
        <translation>共 %1 页；第 %2 页：%3</translation>
    </message>
    <message>
        <source>The pixels were not square, so the page was stretched from %1 to %2 first.</source>
        <translation>像素不是正方形，因此页面已先从 %1 拉伸到 %2。</translation>
    </message>
    <message>
        <source>exact copy</source>
        <translation>精确复制</translation>
    </message>
    <message>
        <source>exact quarter turn</source>
        <translation>精确旋转 90°</translation>
    </message>
    <message>
        <source>exact half turn</source>
        <translation>精确旋转 180°</translation>
    </message>
    <message>
        <source>1 shear</source>
        <translation>1 次错切</translation>
    </message>
    <message>
        <source>2 shears</source>
        <translation>2 次错切</translation>
    </message>
    <message>
        <source>3 shears</source>
        <translation>3 次错切</translation>
    </message>
    <message>
        <source>3 shears in place</source>
        <translation>原地 3 次错切</translation>
    </message>
    <message>
        <source>area mapping in sixteenths</source>
        <translation>面积映射（1/16 像素）</translation>
    </message>
    <message>
        <source>area mapping in quarters</source>
        <translation>面积映射（1/4 像素）</translation>
    </message>
    <message>
        <source>nearest pixel</source>
        <translation>最近像素</translation>
    </message>
    <message>
        <source>bicubic blend</source>
        <translation>双三次混合</translation>
    </message>
    <message>
        <source>exact area mapping</source>
        <translation>精确面积映射</translation>
    </message>
    <message>
        <source>3 sinc shears</source>
        <translation>3 次 Sinc 错切</translation>
    </message>
    <message>
        <source>an image of %1 × %2 has no pixels</source>
        <translation>%1 × %2 的图像没有像素</translation>
    </message>
    <message>
        <source>an image of %1 × %2 is past the limit of %3 px a side</source>
        <translation>%1 × %2 的图像超过了边长 %3 像素的上限</translation>
    </message>
    <message>
        <source>an image of %1 × %2 needs %3 MiB, past the limit of %4 MiB</source>
        <translation>%1 × %2 的图像需要 %3 MiB，超过了 %4 MiB 的上限</translation>
    </message>
    <message>
        <source>the angle is not a finite number</source>
        <translation>角度不是有限的数</translation>
    </message>
    <message>
        <source>this method cannot turn by more than %1° either way</source>
        <translation>此方法向任一方向最多只能旋转 %1°</translation>
    </message>
    <message>
        <source>the centre must be a finite point within %1 px of the top left corner</source>
        <translation>中心必须是距左上角 %1 像素以内的有限点</translation>
    </message>
    <message>
        <source>the image is too thin to crop at this angle</source>
        <translation>图像太窄，无法在此角度裁剪</translation>
    </message>
    <message>
        <source>the number of steps must be from %1 to %2</source>
        <translation>步数必须在 %1 到 %2 之间</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>a fault in Turnstone (%1)</source>
        <translation>Turnstone 内部错误（%1）</translation>
    </message>
    <message>
        <source>%1 and a half turn</source>
        <translation>%1 加 180° 旋转</translation>
    </message>
    <message>
        <source>%1, in linear light</source>
        <translation>%1，线性光</translation>
    </message>
    <message>
        <source>%1, thresholded to 1 bit</source>
        <translation>%1，二值化为 1 位</translation>
    </message>
    <message>
        <source>Expanded from %1 to %2, to hold the fill.</source>
        <translation>为容纳填充色，已从 %1 扩展为 %2。</translation>
    </message>
    <message>
        <source>Expanded from %1 to %2, for blending.</source>
        <translation>为了混合，已从 %1 扩展为 %2。</translation>
    </message>
    <message>
        <source>The palette gained an entry for the fill.</source>
        <translation>调色板已为填充色增加一项。</translation>
    </message>
    <message>
        <source>The image cannot hold the fill, so its nearest colour was used.</source>
        <translation>图像无法容纳填充色，已使用最接近的颜色。</translation>
    </message>
    <message>
        <source>identical to the original</source>
        <translation>与原图完全相同</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>精确</translation>
    </message>
    <message>
        <source>unwound %1 × %2</source>
        <translation>已回转 %1 × %2</translation>
    </message>
    <message>
        <source>the canvas wrap needs a shear method</source>
        <translation>环绕画布需要使用错切方法</translation>
    </message>
    <message>
        <source>the original, turned by exactly %1</source>
        <translation>原图，恰好旋转了 %1</translation>
    </message>
    <message>
        <source>copied as stored, without loss</source>
        <translation>按原样复制，无损</translation>
    </message>
    <message>
        <source>turned without loss</source>
        <translation>无损旋转</translation>
    </message>
    <message>
        <source>pixels copied as stored</source>
        <translation>像素按原样复制</translation>
    </message>
    <message>
        <source>turned without encoding again</source>
        <translation>旋转而不重新编码</translation>
    </message>
    <message>
        <source>turned by its tag, without loss</source>
        <translation>通过标签旋转，无损</translation>
    </message>
    <message>
        <source>turned by its tag</source>
        <translation>通过标签旋转</translation>
    </message>
    <message>
        <source>%1 frames; frame %2: %3</source>
        <translation>%1 帧；第 %2 帧：%3</translation>
    </message>
    <message>
        <source>3 reversible shears</source>
        <translation>3 次可逆错切</translation>
    </message>
    <message>
        <source>pixel art, with its lines drawn again</source>
        <translation>像素画，线条已重绘</translation>
    </message>
    <message>
        <source>the method reversible takes images of up to 8 bits a channel</source>
        <translation>可逆方法只接受每通道不超过 8 位的图像</translation>
    </message>
    <message>
        <source>a crop cannot be undone, so the method reversible does not offer one</source>
        <translation>裁剪无法还原，因此可逆方法不提供裁剪</translation>
    </message>
    <message>
        <source>Expanded from %1 to %2, which the reversible method needs.</source>
        <translation>已从 %1 扩展为 %2，这是可逆方法所需的。</translation>
    </message>
    <message>
        <source>Moves pixels, and never changes them</source>
        <translation>只移动像素，从不改变它们</translation>
    </message>
    <message>
        <source>Picks one old pixel for each new one</source>
        <translation>为每个新像素挑选一个旧像素</translation>
    </message>
    <message>
        <source>Blends each pixel with its neighbours</source>
        <translation>把每个像素与相邻像素混合</translation>
    </message>
    <message>
        <source>Blends in a way that can be undone</source>
        <translation>以可撤销的方式混合</translation>
    </message>
    <message>
        <source>Unscrambling: pixels are %1 px from home</source>
        <translation>正在复原：像素偏离原位 %1 像素</translation>
    </message>
    <message>
        <source>Scrambled: pixels are %1 px from home</source>
        <translation>已打乱：像素偏离原位 %1 像素</translation>
    </message>
    <message>
        <source>Turning back cannot return the dropped pixels</source>
        <translation>回转无法找回被丢弃的像素</translation>
    </message>
    <message>
        <source>Each step drops some pixels and doubles others</source>
        <translation>每一步都丢弃一些像素，又重复另一些</translation>
    </message>
    <message>
        <source>Turning back only blurs it more</source>
        <translation>回转只会让它更模糊</translation>
    </message>
    <message>
        <source>Each step blurs it a little more</source>
        <translation>每一步都让它更模糊一点</translation>
    </message>
    <message>
        <source>Turning back takes the grain out again</source>
        <translation>回转会把颗粒重新去掉</translation>
    </message>
    <message>
        <source>Each step adds grain, but no blur</source>
        <translation>每一步都增加颗粒，但不模糊</translation>
    </message>
    <message>
        <source>scrambled, with %1 of the fine detail in place</source>
        <translation>已打乱，%1 的细节仍在原位</translation>
    </message>
    <message>
        <source>scrambled for good, with %1 of the fine detail in place</source>
        <translation>已永久打乱，%1 的细节仍在原位</translation>
    </message>
    <message>
        <source>blurred for good, with %1 of the fine detail left</source>
        <translation>已永久模糊，剩下 %1 的细节</translation>
    </message>
    <message>
        <source>grainy, with %1 of the fine detail in place</source>
        <translation>有颗粒，%1 的细节仍在原位</translation>
    </message>
    <message>
        <source>The original</source>
        <translation>原图</translation>
    </message>
    <message>
        <source>Turning by %1: step %2 of %3</source>
        <translation>每步旋转 %1：第 %2 步，共 %3 步</translation>
    </message>
    <message>
        <source>After turning %1 × %2</source>
        <translation>旋转 %1 × %2 之后</translation>
    </message>
    <message>
        <source>Turning back: step %1 of %2</source>
        <translation>回转：第 %1 步，共 %2 步</translation>
    </message>
    <message>
        <source>After turning all the way back</source>
        <translation>完全回转之后</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>结论：%1</translation>
    </message>
    <message>
        <source>Right angles are exact</source>
        <translation>直角旋转是精确的</translation>
    </message>
    <message>
        <source>every pixel left the canvas</source>
        <translation>所有像素都离开了画布</translation>
    </message>
    <message>
        <source>exact, but for the %1 that left the canvas</source>
        <translation>除离开画布的 %1 之外完全一致</translation>
    </message>
    <message>
        <source>%1; %2 left the canvas</source>
        <translation>%1；%2 离开了画布</translation>
    </message>
    <message>
        <source>softened, with %1 of the fine detail left</source>
        <translation>变得柔和，剩下 %1 的细节</translation>
    </message>
    <message>
        <source>already straight, %1</source>
        <translation>已是水平，%1</translation>
    </message>
    <message>
        <source>the text</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>the straight lines</source>
        <translation>直线</translation>
    </message>
    <message>
        <source>the outline</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>the verticals</source>
        <translation>垂直线</translation>
    </message>
    <message>
        <source>the horizon</source>
        <translation>地平线</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Actions</name>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>键盘快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About Turnstone</source>
        <translation>关于 Turnstone(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Export &amp;view…</source>
        <translation>导出视图(&amp;V)…</translation>
    </message>
    <message>
        <source>The panes as they look now, with labels.</source>
        <translation>窗格当前的样子，带标签。</translation>
    </message>
    <message>
        <source>Export &amp;animation…</source>
        <translation>导出动画(&amp;A)…</translation>
    </message>
    <message>
        <source>Export &amp;plot data…</source>
        <translation>导出图表数据(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Paste image</source>
        <translation>粘贴图像(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Image</source>
        <translation>图像(&amp;I)</translation>
    </message>
    <message>
        <source>Quarter turn &amp;left</source>
        <translation>向左旋转 90°(&amp;L)</translation>
    </message>
    <message>
        <source>Quarter turn &amp;right</source>
        <translation>向右旋转 90°(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Flip left to right</source>
        <translation>左右翻转(&amp;F)</translation>
    </message>
    <message>
        <source>Flip top to &amp;bottom</source>
        <translation>上下翻转(&amp;B)</translation>
    </message>
    <message>
        <source>Nudge &amp;anticlockwise</source>
        <translation>逆时针微调(&amp;A)</translation>
    </message>
    <message>
        <source>Nudge &amp;clockwise</source>
        <translation>顺时针微调(&amp;C)</translation>
    </message>
    <message>
        <source>R&amp;eset angle</source>
        <translation>重置角度(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Straighten</source>
        <translation>自动校正(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Pan tool</source>
        <translation>平移工具(&amp;P)</translation>
    </message>
    <message>
        <source>Drag to move the view.</source>
        <translation>拖动以移动视图。</translation>
    </message>
    <message>
        <source>&amp;Turn tool</source>
        <translation>旋转工具(&amp;T)</translation>
    </message>
    <message>
        <source>Drag to turn the picture. Shift is finer, and Ctrl snaps to 15°.</source>
        <translation>拖动以旋转图片。按住 Shift 微调，按住 Ctrl 吸附到 15°。</translation>
    </message>
    <message>
        <source>Le&amp;vel tool</source>
        <translation>水平工具(&amp;V)</translation>
    </message>
    <message>
        <source>Draw a line along a horizon or an edge to level it.</source>
        <translation>沿地平线或边缘画一条线，将其调平。</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Side by side</source>
        <translation>并排(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Wipe</source>
        <translation>卷帘(&amp;W)</translation>
    </message>
    <message>
        <source>Drag a divider between the two pictures.</source>
        <translation>拖动两幅图片之间的分隔线。</translation>
    </message>
    <message>
        <source>&amp;Heat map</source>
        <translation>热力图(&amp;H)</translation>
    </message>
    <message>
        <source>Colours each pixel by how much it differs.</source>
        <translation>按差异大小为每个像素着色。</translation>
    </message>
    <message>
        <source>Sig&amp;ned</source>
        <translation>正负差异(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Changed</source>
        <translation>变化的像素(&amp;C)</translation>
    </message>
    <message>
        <source>Marks every pixel that differs at all.</source>
        <translation>标出所有存在差异的像素。</translation>
    </message>
    <message>
        <source>Flic&amp;ker</source>
        <translation>闪烁(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>网格(&amp;G)</translation>
    </message>
    <message>
        <source>Lines fixed to the screen, to level things against.</source>
        <translation>固定在屏幕上的参考线，用于调平。</translation>
    </message>
    <message>
        <source>Step &amp;through the shears</source>
        <translation>逐步查看错切(&amp;T)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>适合窗口(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Actual pixels</source>
        <translation>实际像素(&amp;A)</translation>
    </message>
    <message>
        <source>Ins&amp;pector</source>
        <translation>检查器(&amp;P)</translation>
    </message>
    <message>
        <source>The errors in detail, and where the pixel under the cursor came from.</source>
        <translation>误差详情，以及光标下像素的来源。</translation>
    </message>
    <message>
        <source>Score&amp;board</source>
        <translation>记分板(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Diffusion</source>
        <translation>扩散(&amp;D)</translation>
    </message>
    <message>
        <source>Turn it again and again, and then back.</source>
        <translation>反复旋转，然后再转回。</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>播放或暂停(&amp;P)</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>后退一步(&amp;B)</translation>
    </message>
    <message>
        <source>Step &amp;forward</source>
        <translation>前进一步(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>循环(&amp;L)</translation>
    </message>
    <message>
        <source>Hold &amp;upright</source>
        <translation>保持正立(&amp;U)</translation>
    </message>
    <message>
        <source>Turns the display back, so that only the diffusion shows.</source>
        <translation>将显示转回原位，只呈现扩散效果。</translation>
    </message>
    <message>
        <source>&amp;Circle</source>
        <translation>内切圆(&amp;C)</translation>
    </message>
    <message>
        <source>Draws the largest circle that stays on the canvas.</source>
        <translation>画出始终留在画布内的最大圆。</translation>
    </message>
    <message>
        <source>Clear &amp;traces</source>
        <translation>清除轨迹(&amp;T)</translation>
    </message>
    <message>
        <source>Un&amp;wind this file</source>
        <translation>回转此文件(&amp;W)</translation>
    </message>
    <message>
        <source>Compa&amp;re</source>
        <translation>比较(&amp;R)</translation>
    </message>
    <message>
        <source>Open &amp;folder…</source>
        <translation>打开文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Save a&amp;ll…</source>
        <translation>全部保存(&amp;L)…</translation>
    </message>
    <message>
        <source>Replaces every file that has changes.</source>
        <translation>替换每个有更改的文件。</translation>
    </message>
    <message>
        <source>Save all &amp;to a folder…</source>
        <translation>全部保存到文件夹(&amp;T)…</translation>
    </message>
    <message>
        <source>Writes every file there, and leaves the originals as they are.</source>
        <translation>将每个文件写入该处，原文件保持不变。</translation>
    </message>
    <message>
        <source>Cop&amp;y</source>
        <translation>复制(&amp;Y)</translation>
    </message>
    <message>
        <source>Copy as comman&amp;d line</source>
        <translation>复制为命令行(&amp;D)</translation>
    </message>
    <message>
        <source>Cr&amp;op</source>
        <translation>裁剪(&amp;O)</translation>
    </message>
    <message>
        <source>Shows a frame with handles. Only what is inside it is saved.</source>
        <translation>显示带控制柄的裁剪框。只保存框内的部分。</translation>
    </message>
    <message>
        <source>S&amp;wap the crop&apos;s sides</source>
        <translation>交换裁剪框的宽高(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Pages</source>
        <translation>页面(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation>上一个(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>下一个(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Straighten all</source>
        <translation>全部校正(&amp;S)</translation>
    </message>
    <message>
        <source>Finds the angle of every page that has none yet.</source>
        <translation>为每个尚无角度的页面查找角度。</translation>
    </message>
    <message>
        <source>Next &amp;doubtful</source>
        <translation>下一个存疑页(&amp;D)</translation>
    </message>
    <message>
        <source>Takes this page as checked, and goes to the next whose angle is not sure.</source>
        <translation>将此页视为已检查，并转到下一个角度不确定的页面。</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>Apply &amp;to the selected</source>
        <translation>应用到所选项(&amp;T)</translation>
    </message>
    <message>
        <source>Gives the selected pages this one&apos;s angle, crop and other settings.</source>
        <translation>将此页的角度、裁剪和其他设置赋予所选页面。</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>重置(&amp;R)</translation>
    </message>
    <message>
        <source>Takes every change off the selected pages.</source>
        <translation>撤除所选页面的所有更改。</translation>
    </message>
    <message>
        <source>Ad&amp;just</source>
        <translation>调整(&amp;J)</translation>
    </message>
    <message>
        <source>Level, crop and save one picture or many.</source>
        <translation>校平、裁剪并保存一幅或多幅图像。</translation>
    </message>
    <message>
        <source>Origi&amp;nal</source>
        <translation>原图(&amp;N)</translation>
    </message>
    <message>
        <source>Hold to see the picture as it was.</source>
        <translation>按住可查看原来的图像。</translation>
    </message>
    <message>
        <source>Save the chosen pa&amp;ne…</source>
        <translation>保存所选窗格(&amp;N)…</translation>
    </message>
    <message>
        <source>Copy the chosen pa&amp;ne</source>
        <translation>复制所选窗格(&amp;N)</translation>
    </message>
    <message>
        <source>Copy the chosen pane as &amp;command line</source>
        <translation>将所选窗格复制为命令行(&amp;C)</translation>
    </message>
    <message>
        <source>See how the methods differ, and which to use.</source>
        <translation>看看各方法有何不同，该用哪一种。</translation>
    </message>
    <message>
        <source>Shows which picture is darker at each pixel.</source>
        <translation>显示每个像素处哪幅图像更暗。</translation>
    </message>
    <message>
        <source>Switches back and forth between the two pictures, so that differences seem to move.</source>
        <translation>在两幅图像间来回切换，使差异看起来在动。</translation>
    </message>
    <message>
        <source>Add pan&amp;e</source>
        <translation>添加窗格(&amp;E)</translation>
    </message>
    <message>
        <source>Shows up to four methods at once.</source>
        <translation>最多同时显示四种方法。</translation>
    </message>
    <message>
        <source>Lo&amp;upe</source>
        <translation>放大镜(&amp;U)</translation>
    </message>
    <message>
        <source>Magnifies the same spot in every pane. Click the picture to move it.</source>
        <translation>在每个窗格中放大同一处。单击图像可移动它。</translation>
    </message>
    <message>
        <source>Ranks every method on this picture, and says which to use.</source>
        <translation>就这幅图像为所有方法排名，并给出建议。</translation>
    </message>
    <message>
        <source>How it wor&amp;ks</source>
        <translation>工作原理(&amp;K)</translation>
    </message>
    <message>
        <source>Shows shear and area mapping at work, step by step.</source>
        <translation>逐步演示错切和面积映射的工作过程。</translation>
    </message>
    <message>
        <source>Presentati&amp;on</source>
        <translation>演示(&amp;O)</translation>
    </message>
    <message>
        <source>Shows the diffusion on the whole screen, for an audience.</source>
        <translation>全屏向观众展示扩散。</translation>
    </message>
    <message>
        <source>Full si&amp;ze</source>
        <translation>全尺寸(&amp;Z)</translation>
    </message>
    <message>
        <source>A large picture runs as a reduced copy, on which the diffusion can be seen. This runs every pixel of it instead, which is slower.</source>
        <translation>大图像以缩小的副本运行，这样才能看清扩散。此选项改为运行它的每个像素，速度较慢。</translation>
    </message>
    <message>
        <source>Finds the angle that levels a page, a print or a photograph.</source>
        <translation>找出使页面、相片或照片水平的角度。</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::AdjustPane</name>
    <message>
        <source>Picture</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>crop</source>
        <translation>裁剪</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::AdjustView</name>
    <message>
        <source>%1 doubtful</source>
        <translation>%1 个存疑</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>已选 %1 个</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::AdviceRow</name>
    <message>
        <source>Which to use?</source>
        <translation>该用哪种？</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>显示%1</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::AnimationDialog</name>
    <message>
        <source>Export animation</source>
        <translation>导出动画</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Panes</source>
        <translation>窗格</translation>
    </message>
    <message>
        <source>Longer side of a pane</source>
        <translation>窗格的长边</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>每秒帧数</translation>
    </message>
    <message>
        <source>Steps a frame</source>
        <translation>每帧步数</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>字幕</translation>
    </message>
    <message>
        <source>Hold upright</source>
        <translation>保持正立</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>GIF 动画</translation>
    </message>
    <message>
        <source>Animated WebP, lossless</source>
        <translation>WebP 动画（无损）</translation>
    </message>
    <message>
        <source>Numbered PNG frames</source>
        <translation>带编号的 PNG 帧</translation>
    </message>
    <message>
        <source>File size</source>
        <translation>文件大小</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Estimating…</source>
        <translation>正在估算…</translation>
    </message>
    <message>
        <source>About %1</source>
        <translation>约 %1</translation>
    </message>
    <message>
        <source>Until you change a number, they are all set to keep the file under %1.</source>
        <translation>在你修改数值之前，它们都会自动设定，使文件小于 %1。</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::DiffusionBar</name>
    <message>
        <source>%1 steps/s</source>
        <translation>%1 步/秒</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Sharpness: 15 × 24°</source>
        <translation>锐度：15 × 24°</translation>
    </message>
    <message>
        <source>One full turn. The less a method blurs, the higher it scores.</source>
        <translation>旋转一整圈。方法造成的模糊越少，得分越高。</translation>
    </message>
    <message>
        <source>Quarter turns: 4 × 90°</source>
        <translation>直角旋转：4 × 90°</translation>
    </message>
    <message>
        <source>Right angles are exact, so nothing changes.</source>
        <translation>直角旋转是精确的，因此没有任何变化。</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Each step</source>
        <translation>每步</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步数</translation>
    </message>
    <message>
        <source>Then turn back as many times.</source>
        <translation>然后反向旋转同样的次数。</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>画布</translation>
    </message>
    <message>
        <source>The typical (RMS) error of a pixel, in levels of 255. Zero is the original. Pixels that leave the canvas are not counted.</source>
        <translation>像素的典型（均方根）误差，以 255 级计。零即原图。离开画布的像素不计入。</translation>
    </message>
    <message>
        <source>How far a pixel typically (RMS) is from where a true turn would put it, in pixels. Only shears move pixels whole, so only they have a curve.</source>
        <translation>像素与真正旋转应到位置的典型（均方根）距离，以像素计。只有错切整体移动像素，因此只有它们有曲线。</translation>
    </message>
    <message>
        <source>There and back</source>
        <translation>去而复返</translation>
    </message>
    <message>
        <source>Shear scrambles the picture and then restores all of it. Area mapping melts it for good.</source>
        <translation>错切先打乱图像，再将它全部复原。面积映射则让它永久融化。</translation>
    </message>
    <message>
        <source>The classic circle</source>
        <translation>经典的圆</translation>
    </message>
    <message>
        <source>The same on a canvas of the picture&apos;s own size. The corners are cut off, and the circle comes back.</source>
        <translation>在与图像同样大小的画布上重复这一过程。四角被裁掉，圆内部分会恢复。</translation>
    </message>
    <message>
        <source>Three ways</source>
        <translation>三种方式</translation>
    </message>
    <message>
        <source>Shear scrambles and returns, area mapping melts, and reversible shears stay readable and return.</source>
        <translation>错切打乱后复原，面积映射融化，可逆错切始终可读并能复原。</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>正转</translation>
    </message>
    <message>
        <source>Turning back</source>
        <translation>回转</translation>
    </message>
    <message>
        <source>Difference from the original (levels)</source>
        <translation>与原图的差异（级）</translation>
    </message>
    <message>
        <source>Distance from home (px)</source>
        <translation>偏离原位的距离（像素）</translation>
    </message>
    <message>
        <source>And back</source>
        <translation>再转回</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::EditCommands</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::FileCommands</name>
    <message>
        <source>The clipboard holds no image.</source>
        <translation>剪贴板中没有图像。</translation>
    </message>
    <message>
        <source>Open r&amp;ecent</source>
        <translation>打开最近的文件(&amp;E)</translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation>清空此列表</translation>
    </message>
    <message>
        <source>Another file is still being saved.</source>
        <translation>另一个文件仍在保存中。</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>已复制：%1</translation>
    </message>
    <message>
        <source>Open sa&amp;mple</source>
        <translation>打开示例(&amp;M)</translation>
    </message>
    <message>
        <source>No command can give this result, because the file no longer holds the picture that was opened.</source>
        <translation>没有命令能得到此结果，因为文件中已不是当初打开的图像。</translation>
    </message>
    <message>
        <source>No command gives this frame, because the run is on a reduced copy.</source>
        <translation>没有命令能得到这一帧，因为运行使用的是缩小的副本。</translation>
    </message>
    <message>
        <source>Run at full size</source>
        <translation>以全尺寸运行</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Inspector</name>
    <message>
        <source>Largest error</source>
        <translation>最大误差</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>平均误差</translation>
    </message>
    <message>
        <source>Pixels that differ</source>
        <translation>不同的像素</translation>
    </message>
    <message>
        <source>Where the pixel came from</source>
        <translation>像素的来源</translation>
    </message>
    <message>
        <source>Errors (out of date)</source>
        <translation>误差（已过时）</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>误差</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::LessonsDialog</name>
    <message>
        <source>Play or pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>How it works</source>
        <translation>工作原理</translation>
    </message>
    <message>
        <source>1. Rows slide</source>
        <translation>1. 行滑动</translation>
    </message>
    <message>
        <source>2. Columns</source>
        <translation>2. 列</translation>
    </message>
    <message>
        <source>3. Rows</source>
        <translation>3. 行</translation>
    </message>
    <message>
        <source>Three slides add up to a turn. Rows and columns move by whole pixels, so no colour changes and sliding back undoes it exactly. But edges come out in steps.</source>
        <translation>三次滑动合成一次旋转。行和列按整像素移动，所以颜色不变，滑回去即可精确撤销。但边缘会呈台阶状。</translation>
    </message>
    <message>
        <source>Next pixel</source>
        <translation>下一像素</translation>
    </message>
    <message>
        <source>Each new pixel (orange) lies over four old ones (blue), and takes from each by how much it covers. Edges come out smooth, but the mixing cannot be undone.</source>
        <translation>每个新像素（橙色）覆盖四个旧像素（蓝色），按覆盖的多少从各处取色。边缘因此平滑，但混合无法撤销。</translation>
    </message>
    <message>
        <source>Turning by %1: a small copy of the picture, and its pixels at the loupe.</source>
        <translation>旋转 %1：图像的小副本，以及放大镜处的像素。</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::MainWindow</name>
    <message>
        <source>Colou&amp;rs</source>
        <translation>配色(&amp;R)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1（机器翻译）</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>Turnstone will close when the file has been saved.</source>
        <translation>文件保存完毕后，Turnstone 将关闭。</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Opener</name>
    <message>
        <source>Opening %1</source>
        <translation>正在打开 %1</translation>
    </message>
    <message>
        <source>Could not open %1</source>
        <translation>无法打开 %1</translation>
    </message>
    <message>
        <source>This image was scrambled by repeated rotation.</source>
        <translation>此图像已被反复旋转打乱。</translation>
    </message>
    <message>
        <source>Unwind it</source>
        <translation>回转还原</translation>
    </message>
    <message>
        <source>Pasted image</source>
        <translation>粘贴的图像</translation>
    </message>
    <message>
        <source>%1 (unwound)</source>
        <translation>%1（已回转）</translation>
    </message>
    <message>
        <source>Unwinding %1</source>
        <translation>正在回转 %1</translation>
    </message>
    <message>
        <source>Could not unwind %1</source>
        <translation>无法回转 %1</translation>
    </message>
    <message>
        <source>Done: %1. Save the result to keep it.</source>
        <translation>完成：%1。如需保留，请保存结果。</translation>
    </message>
    <message>
        <source>there is no image in it</source>
        <translation>其中没有图像</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::OptionsRow</name>
    <message>
        <source>Keep inside</source>
        <translation>保持在图像内</translation>
    </message>
    <message>
        <source>Keep 1 bit</source>
        <translation>保持 1 位</translation>
    </message>
    <message>
        <source>The frame stays within the picture as it turns, so that no fill shows.</source>
        <translation>旋转时裁剪框保持在图像内，因此不会露出填充。</translation>
    </message>
    <message>
        <source>After blending, goes back to black and white: a page with no shear lines.</source>
        <translation>混合后恢复为黑白：得到没有错切线的页面。</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>画布</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>canvas</source>
        <translation>画布</translation>
    </message>
    <message>
        <source>fill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Proportions</source>
        <translation>比例</translation>
    </message>
    <message>
        <source>Free proportions</source>
        <translation>自由比例</translation>
    </message>
    <message>
        <source>As the original</source>
        <translation>与原图相同</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>正方形</translation>
    </message>
    <message>
        <source>A4 paper</source>
        <translation>A4 纸</translation>
    </message>
    <message>
        <source>Letter paper</source>
        <translation>Letter 纸</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Smooth for photographs. Black-and-white and palette images keep their own colours.</source>
        <translation>照片会平滑处理。黑白图像和调色板图像保留原有颜色。</translation>
    </message>
    <message>
        <source>The Compare mode shows how the methods differ.</source>
        <translation>“比较”模式可显示各方法的区别。</translation>
    </message>
    <message>
        <source>crop</source>
        <translation>裁剪</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::PageList</name>
    <message>
        <source>Page %1</source>
        <translation>第 %1 页</translation>
    </message>
    <message>
        <source>%1, page %2</source>
        <translation>%1，第 %2 页</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>已更改</translation>
    </message>
    <message>
        <source>saved</source>
        <translation>已保存</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>存疑</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::PageLoader</name>
    <message>
        <source>Could not open %1: %2.</source>
        <translation>无法打开 %1：%2。</translation>
    </message>
    <message>
        <source>%1 has changed on disk since you edited it. This is the new picture.</source>
        <translation>在您编辑之后，%1 在磁盘上已被更改。这是新的图像。</translation>
    </message>
    <message>
        <source>%1 has changed on disk. What is shown and saved is the picture as it was opened.</source>
        <translation>%1 在磁盘上已被更改。显示和保存的仍是打开时的图像。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::PageStrip</name>
    <message>
        <source>No picture</source>
        <translation>无图像</translation>
    </message>
    <message>
        <source>Pages and files</source>
        <translation>页面和文件</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::PaneArea</name>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>step %1 of %2, each %3</source>
        <translation>第 %1 步（共 %2 步），每步 %3</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::PaneColumn</name>
    <message>
        <source>Picture %1</source>
        <translation>图像 %1</translation>
    </message>
    <message>
        <source>The image before it is turned.</source>
        <translation>旋转之前的图像。</translation>
    </message>
    <message>
        <source>Saving uses the method of the pane that is marked.</source>
        <translation>保存时使用已标记窗格的方法。</translation>
    </message>
    <message>
        <source>method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Save pane %1…</source>
        <translation>保存窗格 %1…</translation>
    </message>
    <message>
        <source>Used for saving</source>
        <translation>用于保存</translation>
    </message>
    <message>
        <source>Use this one</source>
        <translation>使用此方法</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>已过时</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Presentation</name>
    <message>
        <source>Difference from the original</source>
        <translation>与原图的差异</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>演示</translation>
    </message>
    <message>
        <source>Space or Page Down plays, Page Up goes back, and Esc leaves.</source>
        <translation>空格或 Page Down 播放，Page Up 返回，Esc 退出。</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::SaveCommands</name>
    <message>
        <source>Unsaved changes</source>
        <translation>未保存的更改</translation>
    </message>
    <message>
        <source>%1 has changes that are not saved.</source>
        <translation>%1 有未保存的更改。</translation>
    </message>
    <message>
        <source>%1 files have changes that are not saved.</source>
        <translation>%1 个文件有未保存的更改。</translation>
    </message>
    <message>
        <source>Another file is still being saved.</source>
        <translation>另一个文件仍在保存中。</translation>
    </message>
    <message>
        <source>There are no changes to save.</source>
        <translation>没有需要保存的更改。</translation>
    </message>
    <message>
        <source>Nothing was saved: the name must end in %1.</source>
        <translation>未保存：名称必须以 %1 结尾。</translation>
    </message>
    <message>
        <source>There are no changes since it was saved as %1.</source>
        <translation>自另存为 %1 以来没有更改。</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::SaveDialog</name>
    <message>
        <source>Leave out camera data, location and comments</source>
        <translation>省略相机数据、位置和注释</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>压缩</translation>
    </message>
    <message>
        <source>Automatic: as it was, if that suits</source>
        <translation>自动：如适用则保持原样</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Only this one, leaving out the other %1</source>
        <translation>仅本页，省略其余 %1 页</translation>
    </message>
    <message>
        <source>All %1</source>
        <translation>全部 %1 页</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>This cannot be saved: %1.</source>
        <translation>无法保存：%1。</translation>
    </message>
    <message>
        <source>There are %1 more like these.</source>
        <translation>还有 %1 条类似的内容。</translation>
    </message>
    <message>
        <source>Save %1</source>
        <translation>保存 %1</translation>
    </message>
    <message>
        <source>Save %1 files</source>
        <translation>保存 %1 个文件</translation>
    </message>
    <message>
        <source>Use the original&apos;s own quality</source>
        <translation>使用原图自身的质量</translation>
    </message>
    <message>
        <source>Keep the original&apos;s date and time</source>
        <translation>保留原文件的日期和时间</translation>
    </message>
    <message>
        <source>Replace the files that are there already (%1)</source>
        <translation>替换已存在的文件（%1 个）</translation>
    </message>
    <message>
        <source>Replace it even so</source>
        <translation>仍然替换</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>正转</translation>
    </message>
    <message>
        <source>Encode the picture again</source>
        <translation>重新编码图像</translation>
    </message>
    <message>
        <source>Trim a few pixels off, and lose no quality</source>
        <translation>切除少量像素，不损失画质</translation>
    </message>
    <message>
        <source>Change only the orientation tag</source>
        <translation>只更改方向标签</translation>
    </message>
    <message>
        <source>These cannot be saved:</source>
        <translation>以下文件无法保存：</translation>
    </message>
    <message>
        <source>Replace those files too, instead of leaving them as they are</source>
        <translation>同时替换这些文件，而不是保持原样</translation>
    </message>
    <message>
        <source>The original will be replaced.</source>
        <translation>原文件将被替换。</translation>
    </message>
    <message>
        <source>The originals will be replaced.</source>
        <translation>这些原文件将被替换。</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::SaveRow</name>
    <message>
        <source>This cannot be saved: %1.</source>
        <translation>无法保存：%1。</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Saver</name>
    <message>
        <source>Saving %1</source>
        <translation>正在保存 %1</translation>
    </message>
    <message>
        <source>Could not save %1</source>
        <translation>无法保存 %1</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Saved %1: %2.</source>
        <translation>已保存 %1：%2。</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>正在复制</translation>
    </message>
    <message>
        <source>Could not copy the result</source>
        <translation>无法复制结果</translation>
    </message>
    <message>
        <source>Copied, at 8 bits a channel.</source>
        <translation>已复制，每个通道 8 位。</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>已复制。</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 个文件</translation>
    </message>
    <message>
        <source>Cancelled after saving %1 of %2 files.</source>
        <translation>已取消，%2 个文件中已保存 %1 个。</translation>
    </message>
    <message>
        <source>Saved %1 of %2 files. These could not be saved:</source>
        <translation>%2 个文件中已保存 %1 个。以下文件无法保存：</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::ScoreboardPanel</name>
    <message>
        <source>Export as CSV…</source>
        <translation>导出为 CSV…</translation>
    </message>
    <message>
        <source>Scoreboard</source>
        <translation>记分板</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>A click fills pane</source>
        <translation>单击后填入窗格</translation>
    </message>
    <message>
        <source>Trying every method…</source>
        <translation>正在尝试所有方法…</translation>
    </message>
    <message>
        <source>suits this</source>
        <translation>适合此图</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>在 %1 中</translation>
    </message>
    <message>
        <source>At %1, around the loupe. ★ marks the best in each column.</source>
        <translation>%1，放大镜周围。★ 表示每列的最佳者。</translation>
    </message>
    <message>
        <source>No method is best at everything. Those that suit this picture come first. Click a title to sort by it, and to have it explained.</source>
        <translation>没有哪种方法样样最好。适合此图的排在前面。单击标题可按它排序并查看说明。</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Click a pixel to trace its wandering.</source>
        <translation>单击像素以追踪它的游走。</translation>
    </message>
    <message>
        <source>Scroll to zoom, and drag to move.</source>
        <translation>滚动可缩放，拖动可移动。</translation>
    </message>
    <message>
        <source>Saving uses: %1</source>
        <translation>保存时使用：%1</translation>
    </message>
    <message>
        <source>Draw a line along a horizon or an edge to level it.</source>
        <translation>沿地平线或边缘画一条线，将其调平。</translation>
    </message>
    <message>
        <source>Drag the frame or its handles.</source>
        <translation>拖动裁剪框或其控制柄。</translation>
    </message>
    <message>
        <source>shown from %1 (black) to %2 (white)</source>
        <translation>显示范围为 %1（黑）至 %2（白）</translation>
    </message>
    <message>
        <source>Click the picture to move the loupe.</source>
        <translation>单击图像可移动放大镜。</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Straightener</name>
    <message>
        <source>straightening</source>
        <translation>校正</translation>
    </message>
    <message>
        <source>Finding the angle</source>
        <translation>正在查找角度</translation>
    </message>
    <message>
        <source>Could not find the angle</source>
        <translation>无法找到角度</translation>
    </message>
    <message>
        <source>No reliable angle was found. Try drawing a line along an edge with the Level tool.</source>
        <translation>未找到可靠的角度。请尝试用水平工具沿边缘画一条线。</translation>
    </message>
    <message>
        <source>Straightening</source>
        <translation>正在校正</translation>
    </message>
    <message>
        <source>Could not straighten</source>
        <translation>无法校正</translation>
    </message>
    <message>
        <source>Cancelled. Pages straightened so far: %1.</source>
        <translation>已取消。目前已校正的页面：%1。</translation>
    </message>
    <message>
        <source>Pages straightened: %1.</source>
        <translation>已校正的页面：%1。</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
    <message>
        <source>Doubtful: %1. Press N to go through them.</source>
        <translation>存疑：%1。按 N 逐个查看。</translation>
    </message>
    <message>
        <source>Next doubtful</source>
        <translation>下一个存疑页</translation>
    </message>
    <message>
        <source>No other page is doubtful.</source>
        <translation>没有其他存疑的页面。</translation>
    </message>
    <message>
        <source>crop</source>
        <translation>裁剪</translation>
    </message>
    <message>
        <source>Already straight, going by %1.</source>
        <translation>依据%1判断，已是水平。</translation>
    </message>
    <message>
        <source>Straightened by %1, going by %2.</source>
        <translation>已依据%2校正 %1。</translation>
    </message>
    <message>
        <source>The angle is doubtful, so check it.</source>
        <translation>该角度存疑，请检查。</translation>
    </message>
    <message>
        <source>Crop to the outline</source>
        <translation>裁剪到轮廓</translation>
    </message>
    <message>
        <source>Outlines found: %1.</source>
        <translation>找到的轮廓：%1。</translation>
    </message>
    <message>
        <source>Crop to the outlines</source>
        <translation>裁剪到各轮廓</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::TaskRunner</name>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>已取消。未做任何更改。</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::ToolBar</name>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>页</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::TurnBar</name>
    <message>
        <source>Linear light</source>
        <translation>线性光</translation>
    </message>
    <message>
        <source>Keep 1 bit</source>
        <translation>保持 1 位</translation>
    </message>
    <message>
        <source>Blends light rather than stored levels, so that fine detail keeps its brightness.</source>
        <translation>混合光强而非存储的色阶，使细节保持亮度。</translation>
    </message>
    <message>
        <source>After blending, goes back to black and white: a page with no shear lines.</source>
        <translation>混合后恢复为黑白：得到没有错切线的页面。</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>画布</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>canvas</source>
        <translation>画布</translation>
    </message>
    <message>
        <source>fill</source>
        <translation>填充</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::ViewBar</name>
    <message>
        <source>Round trip</source>
        <translation>往返</translation>
    </message>
    <message>
        <source>Each method turns the image and turns it back. Shears are always exact on this, which flatters them.</source>
        <translation>每种方法先旋转图像再转回。错切在此总是精确的，这对它有利。</translation>
    </message>
    <message>
        <source>Against the truth</source>
        <translation>对比真值</translation>
    </message>
    <message>
        <source>The zone plate and the star are formulas, so they can be drawn already turned.</source>
        <translation>波带片和西门子星是公式，因此可以直接画出旋转后的样子。</translation>
    </message>
    <message>
        <source>Shows the image between the shears.</source>
        <translation>显示各次错切之间的图像。</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>After shear 1</source>
        <translation>第 1 次错切后</translation>
    </message>
    <message>
        <source>After shear 2</source>
        <translation>第 2 次错切后</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Only an image that is a formula has a truth to compare with.</source>
        <translation>只有由公式生成的图像才有可供比较的真值。</translation>
    </message>
    <message>
        <source>Open the zone plate</source>
        <translation>打开波带片</translation>
    </message>
    <message>
        <source>With each other</source>
        <translation>相互比较</translation>
    </message>
    <message>
        <source>Where each method differs from that of pane A.</source>
        <translation>各方法与窗格 A 的方法有何不同。</translation>
    </message>
    <message>
        <source>The pane&apos;s result</source>
        <translation>窗格的结果</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Workbench</name>
    <message>
        <source>angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>run settings</source>
        <translation>连续旋转设置</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::AngleControl</name>
    <message>
        <source>Angle in degrees</source>
        <translation>角度（度）</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Positive is clockwise. Arrow keys move by 0.1°, with Shift by 0.01°, and with Ctrl by 1°.</source>
        <translation>正值为顺时针。方向键每次调整 0.1°，按住 Shift 为 0.01°，按住 Ctrl 为 1°。</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::AreaStage</name>
    <message>
        <source>The new row:</source>
        <translation>新的一行：</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::CenterControl</name>
    <message>
        <source>In pixels from the top left corner. You can also drag the ring on the picture.</source>
        <translation>以像素为单位，从左上角算起。也可以拖动图片上的圆环。</translation>
    </message>
    <message>
        <source>Centre, across</source>
        <translation>中心（横向）</translation>
    </message>
    <message>
        <source>Centre, down</source>
        <translation>中心（纵向）</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>居中</translation>
    </message>
    <message>
        <source>Turn about the middle again</source>
        <translation>恢复绕正中旋转</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::FillControl</name>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>White</source>
        <translation>白色</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>黑色</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>透明</translation>
    </message>
    <message>
        <source>Colour…</source>
        <translation>颜色…</translation>
    </message>
    <message>
        <source>What lies around the picture. Automatic is transparent if the image has transparency, else white.</source>
        <translation>图片周围的颜色。自动：图像带透明度时为透明，否则为白色。</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填充</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::Histogram</name>
    <message>
        <source>Pixels by error (log scale)</source>
        <translation>像素误差分布（对数）</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::Legend</name>
    <message>
        <source>%1 levels or more</source>
        <translation>%1 级或以上</translation>
    </message>
    <message>
        <source>differs by more than %1 levels</source>
        <translation>差异超过 %1 级</translation>
    </message>
    <message>
        <source>%1 is darker by %2</source>
        <translation>%1 暗 %2</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::LinePlot</name>
    <message>
        <source>steps turning</source>
        <translation>正转步数</translation>
    </message>
    <message>
        <source>steps turning back</source>
        <translation>回转步数</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::MessageBar</name>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>显示全部</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::OriginDiagram</name>
    <message>
        <source>Where the pixel came from</source>
        <translation>像素的来源</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>来自 %1</translation>
    </message>
    <message>
        <source>Sampled at</source>
        <translation>采样位置</translation>
    </message>
    <message>
        <source>Margin %1</source>
        <translation>边距 %1</translation>
    </message>
    <message>
        <source>Ends at %1</source>
        <translation>止于 %1</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::OverlayControl</name>
    <message>
        <source>Spreads the colours over smaller differences.</source>
        <translation>将颜色分布到更小的差异上。</translation>
    </message>
    <message>
        <source>Differences up to this many levels are not marked.</source>
        <translation>不超过此级数的差异不作标记。</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>不透明度</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>阈值</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::Pane</name>
    <message>
        <source>Arrow keys pan. With Shift they move the cursor by a pixel, and with Ctrl the loupe, the divider or the crop frame. Enter traces the pixel.</source>
        <translation>方向键平移视图。按住 Shift 时将光标移动一个像素，按住 Ctrl 时移动放大镜、分隔线或裁剪框。回车键追踪该像素。</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::PaneButton</name>
    <message>
        <source>Pane %1</source>
        <translation>窗格 %1</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::PaneHeader</name>
    <message>
        <source>Chooses this pane for the scoreboard, and for saving and copying.</source>
        <translation>选择此窗格，用于记分板以及保存和复制。</translation>
    </message>
    <message>
        <source>Method of pane %1</source>
        <translation>窗格 %1 的方法</translation>
    </message>
    <message>
        <source>Close pane %1</source>
        <translation>关闭窗格 %1</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
</context>
</TS>
