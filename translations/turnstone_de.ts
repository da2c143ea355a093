<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en_GB">
<context>
    <name>Captions</name>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>Sollbild</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>After shear %1 of %2</source>
        <translation>Nach Scherung %1 von %2</translation>
    </message>
    <message>
        <source>Turned and turned back</source>
        <translation>Hin- und zurückgedreht</translation>
    </message>
    <message>
        <source>Two shears stretch one axis and squeeze the other by %1%.</source>
        <translation>Zwei Scherungen dehnen eine Achse und stauchen die andere um %1 %.</translation>
    </message>
    <message>
        <source>No result: %1.</source>
        <translation>Kein Ergebnis: %1.</translation>
    </message>
    <message>
        <source>identical</source>
        <translation>identisch</translation>
    </message>
    <message>
        <source>Against the truth</source>
        <translation>Gegen das Sollbild</translation>
    </message>
    <message>
        <source>Against the original</source>
        <translation>Gegen das Original</translation>
    </message>
    <message>
        <source>On white</source>
        <translation>Auf Weiß</translation>
    </message>
    <message>
        <source>Held upright</source>
        <translation>Aufrecht gehalten</translation>
    </message>
    <message>
        <source>Against A</source>
        <translation>Gegen A</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 gegen %2</translation>
    </message>
    <message>
        <source>Reduced copy</source>
        <translation>Verkleinerte Kopie</translation>
    </message>
    <message>
        <source>Only shears can wrap around, so this pane&apos;s corners are cut off.</source>
        <translation>Nur Scherungen können umlaufen, daher werden in dieser Ansicht die Ecken abgeschnitten.</translation>
    </message>
    <message>
        <source>Pink pixels left the canvas. They cannot come back, and are not scored.</source>
        <translation>Rosa Pixel haben die Leinwand verlassen. Sie kehren nicht zurück und zählen nicht mit.</translation>
    </message>
    <message>
        <source>Only what is inside the circle stays on the canvas at every angle.</source>
        <translation>Nur was im Kreis liegt, bleibt bei jedem Winkel auf der Leinwand.</translation>
    </message>
    <message>
        <source>The plots measure what is inside the circle.</source>
        <translation>Die Diagramme messen, was im Kreis liegt.</translation>
    </message>
    <message>
        <source>%1 of pixels differ · PSNR %2 · SSIM %3</source>
        <translation>%1 der Pixel weichen ab · PSNR %2 · SSIM %3</translation>
    </message>
    <message>
        <source>At %1 all methods agree. Drag the slider to tell them apart.</source>
        <translation>Bei %1 sind alle Methoden gleich. Ziehen Sie am Regler, um sie zu unterscheiden.</translation>
    </message>
</context>
<context>
    <name>Criteria</name>
    <message>
        <source>Sharpness</source>
        <translation>Schärfe</translation>
    </message>
    <message>
        <source>Sharpness is how much of the contrast between neighbouring pixels is kept. Less than 100% looks softer than the original.</source>
        <translation>Schärfe ist der Anteil des Kontrasts zwischen Nachbarpixeln, der erhalten bleibt. Unter 100 % wirkt das Bild weicher als das Original.</translation>
    </message>
    <message>
        <source>Edge
smoothness</source>
        <translation>Kanten-
glätte</translation>
    </message>
    <message>
        <source>Edge smoothness is how far a straight edge strays once it is turned, in pixels. Near zero it is smooth, and from about 0.2 it looks jagged.</source>
        <translation>Kantenglätte gibt an, um wie viele Pixel eine gerade Kante nach dem Drehen abweicht. Nahe null ist sie glatt, ab etwa 0,2 gezackt.</translation>
    </message>
    <message>
        <source>Round-trip
error</source>
        <translation>Fehler hin
und zurück</translation>
    </message>
    <message>
        <source>Round-trip error is what is left after turning and turning back, in levels of 255. With none, the turn can be undone, which says nothing of its looks.</source>
        <translation>Das ist der Fehler nach Hin- und Zurückdrehen, in Stufen von 255. Bleibt keiner, ist die Drehung umkehrbar; über ihr Aussehen sagt das nichts.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Time is how long this computer takes to turn the whole picture. For a large one, it is estimated from a part.</source>
        <translation>So lange braucht dieser Rechner, um das ganze Bild zu drehen. Bei einem großen Bild wird das aus einem Teil geschätzt.</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>Sollbild</translation>
    </message>
    <message>
        <source>This pattern is a formula, so it can be drawn already turned. Truth is how close a method comes to that, in decibels. More is closer.</source>
        <translation>Dieses Muster ist eine Formel und lässt sich schon gedreht zeichnen. Der Wert sagt in Dezibel, wie nah eine Methode diesem Sollbild kommt. Mehr ist näher.</translation>
    </message>
    <message>
        <source>smooth %1</source>
        <translation>glatt %1</translation>
    </message>
    <message>
        <source>jagged %1</source>
        <translation>gezackt %1</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>Shear (RBS)</source>
        <translation>Scherung (RBS)</translation>
    </message>
    <message>
        <source>Two shears</source>
        <translation>Zwei Scherungen</translation>
    </message>
    <message>
        <source>For small angles: it stretches one axis and squeezes the other. Up to 45°.</source>
        <translation>Für kleine Winkel: dehnt eine Achse und staucht die andere. Bis 45°.</translation>
    </message>
    <message>
        <source>Three shears</source>
        <translation>Drei Scherungen</translation>
    </message>
    <message>
        <source>Slides rows, columns, then rows: every pixel lands within 1.5 px of its place.</source>
        <translation>Verschiebt Zeilen, Spalten, Zeilen: jedes Pixel landet höchstens 1,5 px daneben.</translation>
    </message>
    <message>
        <source>Three shears in place</source>
        <translation>Drei Scherungen im Puffer</translation>
    </message>
    <message>
        <source>The classic form, inside one buffer: each shear clips at its edges.</source>
        <translation>Die klassische Form in einem Puffer: jede Scherung schneidet an dessen Rand ab.</translation>
    </message>
    <message>
        <source>Area mapping (RBAM)</source>
        <translation>Flächenabbildung (RBAM)</translation>
    </message>
    <message>
        <source>Fast area mapping</source>
        <translation>Schnelle Flächenabbildung</translation>
    </message>
    <message>
        <source>Area mapping with positions rounded to a quarter of a pixel, not a sixteenth.</source>
        <translation>Flächenabbildung, auf Viertel statt auf Sechzehntel eines Pixels gerundet.</translation>
    </message>
    <message>
        <source>Nearest pixel</source>
        <translation>Nächstes Pixel</translation>
    </message>
    <message>
        <source>Copies the closest pixel: no blur, but it drops some pixels and doubles others.</source>
        <translation>Kopiert das nächste Pixel: scharf, lässt aber Pixel aus und verdoppelt andere.</translation>
    </message>
    <message>
        <source>Bicubic</source>
        <translation>Bikubisch</translation>
    </message>
    <message>
        <source>Fits curves through 4 × 4 pixels: sharper than area mapping, with faint halos.</source>
        <translation>Legt Kurven durch 4 × 4 Pixel: schärfer als Flächenabbildung, mit leichten Säumen.</translation>
    </message>
    <message>
        <source>Exact area mapping</source>
        <translation>Exakte Flächenabbildung</translation>
    </message>
    <message>
        <source>Area mapping by the true overlap of the turned square, with nothing rounded.</source>
        <translation>Flächenabbildung nach der wahren Überdeckung des gedrehten Quadrats, ungerundet.</translation>
    </message>
    <message>
        <source>Sinc shears</source>
        <translation>Sinc-Scherungen</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Erweitern</translation>
    </message>
    <message>
        <source>Just large enough to lose no pixel.</source>
        <translation>Gerade groß genug, um kein Pixel zu verlieren.</translation>
    </message>
    <message>
        <source>Same size</source>
        <translation>Gleiche Größe</translation>
    </message>
    <message>
        <source>The source&apos;s size; corners are cut off.</source>
        <translation>Die Größe der Quelle; die Ecken werden abgeschnitten.</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Zuschneiden</translation>
    </message>
    <message>
        <source>The largest upright rectangle with no fill.</source>
        <translation>Das größte aufrechte Rechteck ohne Füllung.</translation>
    </message>
    <message>
        <source>Crop, same shape</source>
        <translation>Zuschneiden, gleiche Form</translation>
    </message>
    <message>
        <source>The largest rectangle with no fill and the source&apos;s proportions.</source>
        <translation>Das größte Rechteck ohne Füllung im Seitenverhältnis der Quelle.</translation>
    </message>
    <message>
        <source>Embed</source>
        <translation>Einbetten</translation>
    </message>
    <message>
        <source>A square that holds the image at every angle.</source>
        <translation>Ein Quadrat, das das Bild in jedem Winkel fasst.</translation>
    </message>
    <message>
        <source>Wrap around</source>
        <translation>Umlaufen</translation>
    </message>
    <message>
        <source>What leaves one edge enters at the other. For shears only.</source>
        <translation>Was einen Rand verlässt, kommt am anderen herein. Nur für Scherungen.</translation>
    </message>
    <message>
        <source>Reversible shears</source>
        <translation>Umkehrbare Scherungen</translation>
    </message>
    <message>
        <source>Smooth and sharp, and yet exactly reversible. The result has 16 bits a channel.</source>
        <translation>Glatt und scharf und doch exakt umkehrbar. Das Ergebnis hat 16 Bit je Kanal.</translation>
    </message>
    <message>
        <source>Pixel art</source>
        <translation>Pixelgrafik</translation>
    </message>
    <message>
        <source>For sprites: thin lines are drawn again unbroken, and no colour is added.</source>
        <translation>Für Sprites: Dünne Linien werden lückenlos neu gezeichnet, und keine Farbe kommt hinzu.</translation>
    </message>
    <message>
        <source>Rotation by area mapping blends four pixels into one: smooth, but softer.</source>
        <translation>Drehen durch Flächenabbildung mischt vier Pixel zu einem: glatt, aber weicher.</translation>
    </message>
    <message>
        <source>Shears by fractions of a pixel: smooth and sharp, but it rings at hard edges.</source>
        <translation>Schert um Bruchteile eines Pixels: glatt und scharf, aber mit Wellen an harten Kanten.</translation>
    </message>
    <message>
        <source>Rotation by shear slides rows and columns: no blur and can be undone, but jagged.</source>
        <translation>Drehen durch Scherung verschiebt Zeilen und Spalten: scharf und umkehrbar, aber gezackt.</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Open images</source>
        <translation>Bilder öffnen</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Transparency was lost: the picture is laid over white.</source>
        <translation>Die Transparenz ging verloren: Das Bild liegt auf Weiß.</translation>
    </message>
    <message>
        <source>Inks were converted to sRGB through the colour profile, which was then left out.</source>
        <translation>Die Druckfarben wurden über das Farbprofil in sRGB umgerechnet; das Profil wurde danach weggelassen.</translation>
    </message>
    <message>
        <source>Saved as %1, to match the colour profile.</source>
        <translation>Als %1 gespeichert, passend zum Farbprofil.</translation>
    </message>
    <message>
        <source>The colour profile does not describe %1 pixels, so it was left out.</source>
        <translation>Das Farbprofil passt nicht zu Pixeln in %1 und wurde weggelassen.</translation>
    </message>
    <message>
        <source>resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>colour profile</source>
        <translation>Farbprofil</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>1-bit black and white</source>
        <translation>1-Bit-Schwarzweiß</translation>
    </message>
    <message>
        <source>%1-bit grey</source>
        <translation>%1-Bit-Grau</translation>
    </message>
    <message>
        <source>%1-bit palette</source>
        <translation>%1-Bit-Palette</translation>
    </message>
    <message>
        <source>%1-bit grey with alpha</source>
        <translation>%1-Bit-Grau mit Alpha</translation>
    </message>
    <message>
        <source>%1-bit RGB</source>
        <translation>%1-Bit-RGB</translation>
    </message>
    <message>
        <source>%1-bit RGBA</source>
        <translation>%1-Bit-RGBA</translation>
    </message>
    <message>
        <source>%1-bit CMYK</source>
        <translation>%1-Bit-CMYK</translation>
    </message>
    <message>
        <source>Left out, as %1 cannot hold it here: %2.</source>
        <translation>Weggelassen, da %1 es hier nicht aufnehmen kann: %2.</translation>
    </message>
    <message>
        <source>Not carried over: %1.</source>
        <translation>Nicht übernommen: %1.</translation>
    </message>
    <message>
        <source>Saved as %1, since this %2 file cannot hold the %3 image as it is.</source>
        <translation>Als %1 gespeichert, da diese %2-Datei das Bild in %3 so nicht aufnehmen kann.</translation>
    </message>
    <message>
        <source>the file is past the limit of %1 pages</source>
        <translation>die Datei überschreitet die Grenze von %1 Seiten</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>there is no page %1: the last is page %2</source>
        <translation>es gibt keine Seite %1: die letzte ist Seite %2</translation>
    </message>
    <message>
        <source>Photoshop&apos;s own data</source>
        <translation>Photoshops eigene Daten</translation>
    </message>
    <message>
        <source>The resolution was rounded to a whole number, as JPEG requires.</source>
        <translation>Die Auflösung wurde auf eine ganze Zahl gerundet, wie JPEG es verlangt.</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>der Arbeitsspeicher reicht nicht aus</translation>
    </message>
    <message>
        <source>%1-bit JPEG is not supported</source>
        <translation>%1-Bit-JPEG wird nicht unterstützt</translation>
    </message>
    <message>
        <source>lossless and hierarchical JPEG are not supported</source>
        <translation>verlustfreies und hierarchisches JPEG werden nicht unterstützt</translation>
    </message>
    <message>
        <source>%1 is limited to %2 px a side</source>
        <translation>%1 ist auf %2 px je Seite begrenzt</translation>
    </message>
    <message>
        <source>The file is irregular and may be damaged (%1).</source>
        <translation>Die Datei ist ungewöhnlich aufgebaut und womöglich beschädigt (%1).</translation>
    </message>
    <message>
        <source>the file is past the limit of %1 scans</source>
        <translation>die Datei überschreitet die Grenze von %1 Durchläufen</translation>
    </message>
    <message>
        <source>images with %1 channels of this kind are not supported</source>
        <translation>Bilder mit %1 Kanälen dieser Art werden nicht unterstützt</translation>
    </message>
    <message>
        <source>the file is cut short</source>
        <translation>die Datei ist unvollständig</translation>
    </message>
    <message>
        <source>the file is damaged (%1)</source>
        <translation>die Datei ist beschädigt (%1)</translation>
    </message>
    <message>
        <source>GIF has 256 colours and no partial transparency, so colours were approximated.</source>
        <translation>GIF hat 256 Farben und keine Teiltransparenz; die Farben wurden angenähert.</translation>
    </message>
    <message>
        <source>no picture</source>
        <translation>kein Bild</translation>
    </message>
    <message>
        <source>the animation&apos;s timing</source>
        <translation>der Zeitablauf der Animation</translation>
    </message>
    <message>
        <source>the WebP encoder failed with code %1</source>
        <translation>der WebP-Kodierer scheiterte mit Code %1</translation>
    </message>
    <message>
        <source>The grey levels became a palette, to hold the transparent one.</source>
        <translation>Die Graustufen wurden zu einer Palette, um die transparente Stufe aufzunehmen.</translation>
    </message>
    <message>
        <source>The transparent colour became an alpha channel.</source>
        <translation>Die transparente Farbe wurde zu einem Alphakanal.</translation>
    </message>
    <message>
        <source>cannot make a temporary file: %1</source>
        <translation>eine temporäre Datei lässt sich nicht anlegen: %1</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>TIFF compression number %1 is not supported</source>
        <translation>die TIFF-Kompression Nummer %1 wird nicht unterstützt</translation>
    </message>
    <message>
        <source>The palette&apos;s 16-bit colours were reduced to 8 bits.</source>
        <translation>Die 16-Bit-Farben der Palette wurden auf 8 Bit verringert.</translation>
    </message>
    <message>
        <source>impossible tiles</source>
        <translation>unmögliche Kacheln</translation>
    </message>
    <message>
        <source>this kind of TIFF is not supported (%1)</source>
        <translation>diese Art von TIFF wird nicht unterstützt (%1)</translation>
    </message>
    <message>
        <source>%1-bit samples are not supported in this kind of image</source>
        <translation>%1-Bit-Werte werden in dieser Art von Bild nicht unterstützt</translation>
    </message>
    <message>
        <source>reduced copies of the picture</source>
        <translation>verkleinerte Kopien des Bildes</translation>
    </message>
    <message>
        <source>%1 compression cannot hold a %2 image</source>
        <translation>die Kompression %1 kann kein Bild in %2 aufnehmen</translation>
    </message>
    <message>
        <source>Compressed with %1, since the source&apos;s compression cannot be used for a %2 image.</source>
        <translation>Mit %1 komprimiert, da die Kompression der Quelle nicht für ein Bild in %2 taugt.</translation>
    </message>
    <message>
        <source>%1 cannot hold %2 pages or frames: choose one, or save as TIFF</source>
        <translation>%1 kann keine %2 Seiten oder Einzelbilder aufnehmen: Wählen Sie eines, oder speichern Sie als TIFF</translation>
    </message>
    <message>
        <source>JPEG is lossy: the picture is encoded at quality %1.</source>
        <translation>JPEG ist verlustbehaftet: Das Bild wird mit Qualität %1 kodiert.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>it is not a %1 image</source>
        <translation>es ist kein Bild im Format %1</translation>
    </message>
    <message>
        <source>that name belongs to another of the inputs</source>
        <translation>dieser Name gehört einer anderen Eingabedatei</translation>
    </message>
    <message>
        <source>the result of %1 has the same name</source>
        <translation>das Ergebnis von %1 hat denselben Namen</translation>
    </message>
    <message>
        <source>it is there already</source>
        <translation>die Datei ist schon vorhanden</translation>
    </message>
    <message>
        <source>the crop is not within the result, which is %1 × %2</source>
        <translation>der Ausschnitt liegt nicht im Ergebnis, das %1 × %2 groß ist</translation>
    </message>
    <message>
        <source>%1 is there already: choose another name</source>
        <translation>%1 gibt es schon: Wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>it has no record of having been scrambled by Turnstone</source>
        <translation>es trägt keinen Vermerk, von Turnstone verwürfelt worden zu sein</translation>
    </message>
    <message>
        <source>it was scrambled by a newer version of Turnstone</source>
        <translation>es wurde von einer neueren Version von Turnstone verwürfelt</translation>
    </message>
    <message>
        <source>its record of being scrambled is damaged, or the image has been resized</source>
        <translation>sein Vermerk über das Verwürfeln ist beschädigt, oder die Bildgröße wurde geändert</translation>
    </message>
    <message>
        <source>The record of how to unwind this image no longer holds, so it was left out.</source>
        <translation>Der Vermerk zum Zurückdrehen dieses Bildes gilt nicht mehr und wurde weggelassen.</translation>
    </message>
    <message>
        <source>0 became black and 1 white. Any values beyond those were lost.</source>
        <translation>0 wurde Schwarz und 1 Weiß. Alle Werte außerhalb davon gingen verloren.</translation>
    </message>
    <message>
        <source>The values from %1 to %2 were spread from black to white, since this %3 file cannot hold them as they are.</source>
        <translation>Die Werte von %1 bis %2 wurden von Schwarz bis Weiß verteilt, da diese %3-Datei sie nicht unverändert aufnehmen kann.</translation>
    </message>
    <message>
        <source>floating-point grey</source>
        <translation>Gleitkomma-Grau</translation>
    </message>
    <message>
        <source>floating-point RGB</source>
        <translation>Gleitkomma-RGB</translation>
    </message>
    <message>
        <source>floating-point RGBA</source>
        <translation>Gleitkomma-RGBA</translation>
    </message>
    <message>
        <source>this kind of BMP is not supported</source>
        <translation>diese Art von BMP wird nicht unterstützt</translation>
    </message>
    <message>
        <source>the link to a colour profile</source>
        <translation>der Verweis auf ein Farbprofil</translation>
    </message>
    <message>
        <source>%1 is limited to 4 GiB</source>
        <translation>%1 ist auf 4 GiB begrenzt</translation>
    </message>
    <message>
        <source>it is a camera raw file: develop it first, with a program such as darktable or RawTherapee, and export it as TIFF</source>
        <translation>es ist eine Kamera-Rohdatei: Entwickeln Sie sie zuerst, etwa mit darktable oder RawTherapee, und exportieren Sie sie als TIFF</translation>
    </message>
    <message>
        <source>Each frame&apos;s time was rounded to a multiple of %1 ms.</source>
        <translation>Die Dauer jedes Einzelbilds wurde auf ein Vielfaches von %1 ms gerundet.</translation>
    </message>
    <message>
        <source>Turned with the picture and encoded again: %1.</source>
        <translation>Mit dem Bild gedreht und neu kodiert: %1.</translation>
    </message>
    <message>
        <source>Kept as it is, not turned or cropped: %1.</source>
        <translation>Unverändert behalten, weder gedreht noch zugeschnitten: %1.</translation>
    </message>
    <message>
        <source>%1 files can be read but not written: save as %2</source>
        <translation>%1-Dateien lassen sich lesen, aber nicht schreiben: Speichern Sie als %2</translation>
    </message>
    <message>
        <source>%1 files cannot be read: convert it first, for example with &apos;%2&apos;</source>
        <translation>%1-Dateien lassen sich nicht lesen: Wandeln Sie die Datei zuerst um, etwa mit „%2“</translation>
    </message>
    <message>
        <source>the camera&apos;s data (EXIF)</source>
        <translation>die Kameradaten (EXIF)</translation>
    </message>
    <message>
        <source>descriptions and ratings (XMP)</source>
        <translation>Beschreibungen und Bewertungen (XMP)</translation>
    </message>
    <message>
        <source>captions and keywords (IPTC)</source>
        <translation>Bildunterschriften und Stichwörter (IPTC)</translation>
    </message>
    <message>
        <source>text that is drawn over the picture</source>
        <translation>Text, der über das Bild gezeichnet wird</translation>
    </message>
    <message>
        <source>The file has no end mark, so it may once have had more frames.</source>
        <translation>Die Datei hat keine Endmarke; sie hatte also vielleicht einmal mehr Einzelbilder.</translation>
    </message>
    <message>
        <source>AVIF is lossy here: the picture is encoded at quality %1.</source>
        <translation>AVIF ist hier verlustbehaftet: Das Bild wird mit Qualität %1 kodiert.</translation>
    </message>
    <message>
        <source>the depth beyond %1 bits</source>
        <translation>die Farbtiefe über %1 Bit</translation>
    </message>
    <message>
        <source>the installed libheif cannot do this (%1)</source>
        <translation>das installierte libheif kann das nicht (%1)</translation>
    </message>
    <message>
        <source>the HDR gain map or the portrait&apos;s masks</source>
        <translation>die HDR-Gain-Map oder die Masken des Porträts</translation>
    </message>
    <message>
        <source>the other frames of the sequence</source>
        <translation>die übrigen Einzelbilder der Folge</translation>
    </message>
    <message>
        <source>the picture is not as its header says</source>
        <translation>das Bild entspricht nicht seinem Dateikopf</translation>
    </message>
    <message>
        <source>the preview</source>
        <translation>die Vorschau</translation>
    </message>
    <message>
        <source>stray bytes between the parts of the file</source>
        <translation>verirrte Bytes zwischen den Teilen der Datei</translation>
    </message>
    <message>
        <source>The EXIF data is longer than JPEG provides for. It is all kept, but some programs will read only part of it.</source>
        <translation>Die EXIF-Daten sind länger, als JPEG vorsieht. Sie bleiben ganz erhalten, aber manche Programme lesen nur einen Teil davon.</translation>
    </message>
    <message>
        <source>The source is not a JPEG, so it has no quality to match.</source>
        <translation>Die Quelle ist kein JPEG und hat daher keine Qualität, die sich übernehmen ließe.</translation>
    </message>
    <message>
        <source>impossible tags</source>
        <translation>unmögliche Tags</translation>
    </message>
    <message>
        <source>the place that the camera focused on</source>
        <translation>die Stelle, auf die die Kamera scharfgestellt hat</translation>
    </message>
    <message>
        <source>the extra bands, such as infrared</source>
        <translation>die zusätzlichen Kanäle, etwa Infrarot</translation>
    </message>
    <message>
        <source>another program&apos;s own data</source>
        <translation>die eigenen Daten eines anderen Programms</translation>
    </message>
    <message>
        <source>the data after the picture</source>
        <translation>die Daten hinter dem Bild</translation>
    </message>
    <message>
        <source>metadata that is damaged</source>
        <translation>beschädigte Metadaten</translation>
    </message>
    <message>
        <source>the description of the colour space</source>
        <translation>die Beschreibung des Farbraums</translation>
    </message>
    <message>
        <source>the old thumbnail</source>
        <translation>das alte Vorschaubild</translation>
    </message>
    <message>
        <source>the motion photo&apos;s video</source>
        <translation>das Video des Bewegtfotos</translation>
    </message>
    <message>
        <source>the content credentials, which would no longer be valid</source>
        <translation>die Inhaltsnachweise, die nicht mehr gültig wären</translation>
    </message>
    <message>
        <source>the HDR gain map</source>
        <translation>die HDR-Gain-Map</translation>
    </message>
    <message>
        <source>the depth map</source>
        <translation>die Tiefenkarte</translation>
    </message>
    <message>
        <source>a second picture</source>
        <translation>ein zweites Bild</translation>
    </message>
    <message>
        <source>the range of the values</source>
        <translation>der Wertebereich</translation>
    </message>
    <message>
        <source>the picture&apos;s place and scale</source>
        <translation>Lage und Maßstab des Bildes</translation>
    </message>
    <message>
        <source>the marked regions, such as faces</source>
        <translation>die markierten Bereiche, etwa Gesichter</translation>
    </message>
    <message>
        <source>Photoshop&apos;s thumbnail</source>
        <translation>das Vorschaubild von Photoshop</translation>
    </message>
    <message>
        <source>Photoshop&apos;s paths</source>
        <translation>die Pfade von Photoshop</translation>
    </message>
    <message>
        <source>Photoshop&apos;s guides or slices</source>
        <translation>die Hilfslinien oder Slices von Photoshop</translation>
    </message>
    <message>
        <source>the panorama&apos;s projection</source>
        <translation>die Projektion des Panoramas</translation>
    </message>
    <message>
        <source>marked faces or regions that are no longer in their place</source>
        <translation>markierte Gesichter oder Bereiche, die nicht mehr an ihrer Stelle sind</translation>
    </message>
    <message>
        <source>The XMP metadata cannot be understood. It is kept as it is, so any sizes or places in it are those of the old picture.</source>
        <translation>Die XMP-Metadaten sind unverständlich. Sie bleiben, wie sie sind; Größen und Positionen darin gelten also für das alte Bild.</translation>
    </message>
    <message>
        <source>spare data after the last row</source>
        <translation>überzählige Daten nach der letzten Zeile</translation>
    </message>
    <message>
        <source>the background colour</source>
        <translation>die Hintergrundfarbe</translation>
    </message>
    <message>
        <source>the time of the last change</source>
        <translation>der Zeitpunkt der letzten Änderung</translation>
    </message>
    <message>
        <source>a suggested palette</source>
        <translation>eine vorgeschlagene Palette</translation>
    </message>
    <message>
        <source>a second copy of the EXIF data</source>
        <translation>eine zweite Kopie der EXIF-Daten</translation>
    </message>
    <message>
        <source>the still picture for viewers that show no animation</source>
        <translation>das Standbild für Betrachter ohne Animation</translation>
    </message>
    <message>
        <source>a wrong checksum</source>
        <translation>eine falsche Prüfsumme</translation>
    </message>
    <message>
        <source>this kind of %1 is not supported</source>
        <translation>diese Art von %1 wird nicht unterstützt</translation>
    </message>
    <message>
        <source>The frames are drawn over one another, so they were read as %1.</source>
        <translation>Die Einzelbilder werden übereinander gezeichnet und wurden daher als %1 gelesen.</translation>
    </message>
    <message>
        <source>the frames of a PNG must all have the same pixel format</source>
        <translation>die Einzelbilder eines PNG müssen alle dasselbe Pixelformat haben</translation>
    </message>
    <message>
        <source>its extended attributes cannot be kept (%1)</source>
        <translation>die erweiterten Attribute lassen sich nicht erhalten (%1)</translation>
    </message>
    <message>
        <source>the transparency mask</source>
        <translation>die Transparenzmaske</translation>
    </message>
    <message>
        <source>pages that run in a circle</source>
        <translation>Seiten, die im Kreis aufeinander verweisen</translation>
    </message>
    <message>
        <source>data that no page refers to</source>
        <translation>Daten, auf die keine Seite verweist</translation>
    </message>
    <message>
        <source>%1-bit floating-point samples are not supported in this kind of image</source>
        <translation>%1-Bit-Gleitkommawerte werden in dieser Art von Bild nicht unterstützt</translation>
    </message>
    <message>
        <source>the page number</source>
        <translation>die Seitenzahl</translation>
    </message>
    <message>
        <source>the map coordinates</source>
        <translation>die Kartenkoordinaten</translation>
    </message>
    <message>
        <source>the description of the image stack</source>
        <translation>die Beschreibung des Bildstapels</translation>
    </message>
    <message>
        <source>ImageJ&apos;s selections, labels and colour tables</source>
        <translation>die Auswahlen, Beschriftungen und Farbtabellen von ImageJ</translation>
    </message>
    <message>
        <source>Photoshop&apos;s layers</source>
        <translation>die Ebenen von Photoshop</translation>
    </message>
    <message>
        <source>the physical size of a pixel, which is not the same both ways</source>
        <translation>die physische Größe eines Pixels, die nicht in beiden Richtungen gleich ist</translation>
    </message>
    <message>
        <source>%1 colour was converted to %2.</source>
        <translation>Die %1-Farben wurden in %2 umgewandelt.</translation>
    </message>
    <message>
        <source>the colours that sRGB cannot show</source>
        <translation>die Farben, die sRGB nicht darstellen kann</translation>
    </message>
    <message>
        <source>The source is a lossy WebP. It is saved losslessly so that it loses no more, which makes it several times as large. Give a quality, such as 85, to keep it small.</source>
        <translation>Die Quelle ist ein verlustbehaftetes WebP. Damit nicht noch mehr verloren geht, wird es verlustfrei gespeichert und dadurch mehrfach so groß. Geben Sie eine Qualität an, etwa 85, damit es klein bleibt.</translation>
    </message>
    <message>
        <source>all but one of its %1 pages or frames</source>
        <translation>alle bis auf eine der %1 Seiten oder Einzelbilder</translation>
    </message>
    <message>
        <source>the depth of its %1 pixels</source>
        <translation>die Farbtiefe der Pixel (%1)</translation>
    </message>
    <message>
        <source>colours or transparency of its %1 pixels</source>
        <translation>Farben oder Transparenz der Pixel (%1)</translation>
    </message>
    <message>
        <source>saving over it would lose %1: choose another name</source>
        <translation>beim Überschreiben ginge verloren: %1. Wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>the frames of an animation must all have one size: turn them alike, or keep the canvas</source>
        <translation>die Einzelbilder einer Animation müssen alle gleich groß sein: Drehen Sie sie gleich, oder behalten Sie die Leinwand</translation>
    </message>
    <message>
        <source>This is not the original: only shears can be undone exactly.</source>
        <translation>Dies ist nicht das Original: Nur Scherungen lassen sich exakt umkehren.</translation>
    </message>
    <message>
        <source>Anything that left the canvas is gone. The canvases embed and wrap lose nothing.</source>
        <translation>Was die Leinwand verlassen hat, ist verloren. Mit Einbetten oder Umlaufen geht nichts verloren.</translation>
    </message>
    <message>
        <source>an animation&apos;s name must end in .gif, .webp or .png</source>
        <translation>der Name einer Animation muss auf .gif, .webp oder .png enden</translation>
    </message>
    <message>
        <source>The animation has 8 bits a channel.</source>
        <translation>Die Animation hat 8 Bit je Kanal.</translation>
    </message>
    <message>
        <source>The part-filled blocks were cut off: %1 px of the width and %2 px of the height.</source>
        <translation>Die angebrochenen Blöcke wurden abgeschnitten: %1 px der Breite und %2 px der Höhe.</translation>
    </message>
    <message>
        <source>Only the orientation tag was changed. A program that ignores it shows the picture unturned.</source>
        <translation>Nur das Ausrichtungs-Tag wurde geändert. Ein Programm, das es nicht beachtet, zeigt das Bild ungedreht.</translation>
    </message>
    <message>
        <source>The JPEG&apos;s size is not a whole number of blocks, so it has to be encoded again. Trimming its edges or changing only its orientation tag would avoid that.</source>
        <translation>Die Größe des JPEG ist keine ganze Zahl von Blöcken, daher muss es neu kodiert werden. Das lässt sich vermeiden, indem man die Ränder beschneidet oder nur das Ausrichtungs-Tag ändert.</translation>
    </message>
    <message>
        <source>This format changes pixels, so the image will not unwind exactly. PNG or TIFF would keep them.</source>
        <translation>Dieses Format verändert Pixel; das Bild lässt sich nicht exakt zurückdrehen. PNG oder TIFF würden sie erhalten.</translation>
    </message>
    <message>
        <source>The record of how to unwind the image will be missing from this file. PNG keeps it.</source>
        <translation>In dieser Datei wird der Vermerk zum Zurückdrehen fehlen. PNG erhält ihn.</translation>
    </message>
    <message>
        <source>Part of the picture is cut off, so this turn cannot be undone. The canvases expand, embed and wrap lose nothing.</source>
        <translation>Ein Teil des Bildes wird abgeschnitten, daher lässt sich diese Drehung nicht umkehren. Mit Erweitern, Einbetten oder Umlaufen geht nichts verloren.</translation>
    </message>
    <message>
        <source>This is not the original: the file no longer has 16 bits a channel.</source>
        <translation>Dies ist nicht das Original: Die Datei hat keine 16 Bit je Kanal mehr.</translation>
    </message>
    <message>
        <source>its pixels have been changed since it was turned</source>
        <translation>ihre Pixel wurden seit der Drehung verändert</translation>
    </message>
    <message>
        <source>Unwinding will bring back every colour, but not the palette.</source>
        <translation>Das Zurückdrehen stellt jede Farbe wieder her, aber nicht die Palette.</translation>
    </message>
    <message>
        <source>Unwinding will not bring back the extra bands, such as infrared.</source>
        <translation>Das Zurückdrehen stellt die zusätzlichen Kanäle, etwa Infrarot, nicht wieder her.</translation>
    </message>
</context>
<context>
    <name>HelpDialogs</name>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>On a picture</source>
        <translation>Auf einem Bild</translation>
    </message>
    <message>
        <source>Move the view</source>
        <translation>Ansicht verschieben</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Pfeiltasten</translation>
    </message>
    <message>
        <source>Move the cursor</source>
        <translation>Cursor bewegen</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Umschalt+Pfeiltasten</translation>
    </message>
    <message>
        <source>Ctrl+arrows</source>
        <translation>Strg+Pfeiltasten</translation>
    </message>
    <message>
        <source>Trace the pixel</source>
        <translation>Pixel verfolgen</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>A workbench for image rotation.</source>
        <translation>Eine Werkbank zum Drehen von Bildern.</translation>
    </message>
    <message>
        <source>Rotation by shear and by area mapping follow Dan Bloomberg&apos;s description for Leptonica. Three shears are Alan Paeth&apos;s idea.</source>
        <translation>Drehung durch Scherung und durch Flächenabbildung folgen Dan Bloombergs Beschreibung für Leptonica. Die drei Scherungen sind Alan Paeths Idee.</translation>
    </message>
    <message>
        <source>The German and Chinese texts are machine-translated.</source>
        <translation>Die deutschen und chinesischen Texte sind maschinell übersetzt.</translation>
    </message>
    <message>
        <source>About Turnstone</source>
        <translation>Über Turnstone</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Move the crop frame</source>
        <translation>Zuschnittrahmen verschieben</translation>
    </message>
    <message>
        <source>Resize the crop frame</source>
        <translation>Größe des Zuschnittrahmens ändern</translation>
    </message>
    <message>
        <source>Ctrl+Shift+arrows</source>
        <translation>Strg+Umschalt+Pfeile</translation>
    </message>
    <message>
        <source>Close a message, or cancel a long job</source>
        <translation>Meldung schließen oder lange Aufgabe abbrechen</translation>
    </message>
    <message>
        <source>Move the loupe or the divider</source>
        <translation>Lupe oder Trennlinie bewegen</translation>
    </message>
</context>
<context>
    <name>LoadedPage</name>
    <message>
        <source>the full-size picture and its metadata</source>
        <translation>das Bild in voller Größe und seine Metadaten</translation>
    </message>
</context>
<context>
    <name>Loupe</name>
    <message>
        <source>If turned by %1°</source>
        <translation>Bei Drehung um %1°</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>no pane has a method to run</source>
        <translation>keine Seite hat eine Methode, die laufen könnte</translation>
    </message>
</context>
<context>
    <name>Samples</name>
    <message>
        <source>Page of text</source>
        <translation>Textseite</translation>
    </message>
    <message>
        <source>Zone plate</source>
        <translation>Zonenplatte</translation>
    </message>
    <message>
        <source>Siemens star</source>
        <translation>Siemensstern</translation>
    </message>
    <message>
        <source>Pixel art</source>
        <translation>Pixelgrafik</translation>
    </message>
    <message>
        <source>Seaside</source>
        <translation>Küste</translation>
    </message>
    <message>
        <source>Sprite</source>
        <translation>Spielfigur</translation>
    </message>
</context>
<context>
    <name>SaveSummary</name>
    <message>
        <source>it has changed on disk since it was opened</source>
        <translation>die Datei wurde seit dem Öffnen auf dem Datenträger geändert</translation>
    </message>
    <message>
        <source>what another program has changed in it</source>
        <translation>was ein anderes Programm daran geändert hat</translation>
    </message>
    <message>
        <source>%1 would lose %2.</source>
        <translation>Bei %1 ginge verloren: %2.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1 of the files: %2</source>
        <translation>%1 der Dateien: %2</translation>
    </message>
    <message>
        <source>When saved: %1.</source>
        <translation>Beim Speichern: %1.</translation>
    </message>
    <message>
        <source>turned by %1</source>
        <translation>um %1 gedreht</translation>
    </message>
    <message>
        <source>encoded again</source>
        <translation>neu kodiert</translation>
    </message>
    <message>
        <source>%1 files, %2 of them changed</source>
        <translation>%1 Dateien, davon %2 geändert</translation>
    </message>
    <message>
        <source>%1 pages, %2 of them changed</source>
        <translation>%1 Seiten, davon %2 geändert</translation>
    </message>
</context>
<context>
    <name>Terms</name>
    <message>
        <source>PSNR (peak signal-to-noise ratio) says how alike two pictures are, in decibels. More is closer: 20 dB is plain to see, and 40 dB is hard to.</source>
        <translation>PSNR (Spitzen-Signal-Rausch-Verhältnis) sagt in Dezibel, wie ähnlich zwei Bilder sind. Mehr ist näher: Bei 20 dB sieht man den Unterschied leicht, bei 40 dB kaum.</translation>
    </message>
    <message>
        <source>SSIM (structural similarity) compares shapes and textures. It is 1 if the pictures are identical.</source>
        <translation>SSIM (strukturelle Ähnlichkeit) vergleicht Formen und Texturen. Bei gleichen Bildern ist der Wert 1.</translation>
    </message>
    <message>
        <source>Errors are in levels of brightness. An 8-bit picture has 255 from black to white.</source>
        <translation>Fehler sind in Helligkeitsstufen angegeben. Ein 8-Bit-Bild hat 255 von Schwarz bis Weiß.</translation>
    </message>
    <message>
        <source>Fine detail is the differences between neighbouring pixels, so a blank background counts for nothing. Pixels that leave the canvas are counted apart.</source>
        <translation>Feine Details sind die Unterschiede zwischen Nachbarpixeln; ein leerer Hintergrund zählt also nicht. Pixel, die die Leinwand verlassen, werden getrennt gezählt.</translation>
    </message>
    <message>
        <source>For a page like this, Area mapping keeps letters smooth. The method “Reversible shears” does too, and can be undone.</source>
        <translation>Bei so einer Seite hält Flächenabbildung die Schrift glatt. Die Methode „Umkehrbare Scherungen“ auch, und sie lässt sich zurücknehmen.</translation>
    </message>
    <message>
        <source>For a black-and-white page, Shear adds no grey and keeps the file small. Area mapping is smoother.</source>
        <translation>Bei einer Schwarzweißseite fügt Scherung kein Grau hinzu und hält die Datei klein. Flächenabbildung ist glatter.</translation>
    </message>
    <message>
        <source>For a drawing like this, the method “Bicubic” keeps edges smooth and crisp. Shear adds no colours, but leaves steps.</source>
        <translation>Bei so einer Zeichnung hält die Methode „Bikubisch“ die Kanten glatt und klar. Scherung fügt keine Farben hinzu, lässt aber Stufen.</translation>
    </message>
    <message>
        <source>For a sprite like this, use the method “Pixel art”. Shear breaks thin lines, and Area mapping smears them.</source>
        <translation>Für so eine Spielfigur passt die Methode „Pixelgrafik“. Scherung zerreißt dünne Linien, Flächenabbildung verschmiert sie.</translation>
    </message>
    <message>
        <source>For a photograph like this, use Area mapping, as Shear leaves jagged edges. The slower method “Sinc shears” keeps more detail.</source>
        <translation>Für so ein Foto passt Flächenabbildung, denn Scherung lässt Zacken. Die langsamere Methode „Sinc-Scherungen“ erhält mehr Details.</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>No reliable angle was found, so the page was left as it is.</source>
        <translation>Es wurde kein verlässlicher Winkel gefunden; die Seite blieb unverändert.</translation>
    </message>
    <message>
        <source>exact flip</source>
        <translation>exakte Spiegelung</translation>
    </message>
    <message>
        <source>straightened by %1 with %2</source>
        <translation>um %1 ausgerichtet, mit: %2</translation>
    </message>
    <message>
        <source>Page %1: %2</source>
        <translation>Seite %1: %2</translation>
    </message>
    <message>
        <source>%1 pages; page %2: %3</source>
        <translation>%1 Seiten; Seite %2: %3</translation>
    </message>
    <message>
        <source>The pixels were not square, so the page was stretched from %1 to %2 first.</source>
        <translation>Die Pixel waren nicht quadratisch; die Seite wurde zuerst von %1 auf %2 gestreckt.</translation>
    </message>
    <message>
        <source>exact copy</source>
        <translation>exakte Kopie</translation>
    </message>
    <message>
        <source>exact quarter turn</source>
        <translation>exakte Vierteldrehung</translation>
    </message>
    <message>
        <source>exact half turn</source>
        <translation>exakte halbe Drehung</translation>
    </message>
    <message>
        <source>1 shear</source>
        <translation>1 Scherung</translation>
    </message>
    <message>
        <source>2 shears</source>
        <translation>2 Scherungen</translation>
    </message>
    <message>
        <source>3 shears</source>
        <translation>3 Scherungen</translation>
    </message>
    <message>
        <source>3 shears in place</source>
        <translation>3 Scherungen im Puffer</translation>
    </message>
    <message>
        <source>area mapping in sixteenths</source>
        <translation>Flächen in Sechzehnteln</translation>
    </message>
    <message>
        <source>area mapping in quarters</source>
        <translation>Flächen in Vierteln</translation>
    </message>
    <message>
        <source>nearest pixel</source>
        <translation>nächstes Pixel</translation>
    </message>
    <message>
        <source>bicubic blend</source>
        <translation>bikubisch gemischt</translation>
    </message>
    <message>
        <source>exact area mapping</source>
        <translation>exakte Flächen</translation>
    </message>
    <message>
        <source>3 sinc shears</source>
        <translation>3 Sinc-Scherungen</translation>
    </message>
    <message>
        <source>an image of %1 × %2 has no pixels</source>
        <translation>ein Bild von %1 × %2 hat keine Pixel</translation>
    </message>
    <message>
        <source>an image of %1 × %2 is past the limit of %3 px a side</source>
        <translation>ein Bild von %1 × %2 überschreitet die Grenze von %3 px je Seite</translation>
    </message>
    <message>
        <source>an image of %1 × %2 needs %3 MiB, past the limit of %4 MiB</source>
        <translation>ein Bild von %1 × %2 braucht %3 MiB, mehr als die Grenze von %4 MiB</translation>
    </message>
    <message>
        <source>the angle is not a finite number</source>
        <translation>der Winkel ist keine endliche Zahl</translation>
    </message>
    <message>
        <source>this method cannot turn by more than %1° either way</source>
        <translation>diese Methode dreht höchstens um %1° in jede Richtung</translation>
    </message>
    <message>
        <source>the centre must be a finite point within %1 px of the top left corner</source>
        <translation>das Zentrum muss ein endlicher Punkt im Umkreis von %1 px um die linke obere Ecke sein</translation>
    </message>
    <message>
        <source>the image is too thin to crop at this angle</source>
        <translation>das Bild ist zu schmal, um es in diesem Winkel zuzuschneiden</translation>
    </message>
    <message>
        <source>the number of steps must be from %1 to %2</source>
        <translation>die Zahl der Schritte muss zwischen %1 und %2 liegen</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>abgebrochen</translation>
    </message>
    <message>
        <source>a fault in Turnstone (%1)</source>
        <translation>ein Fehler in Turnstone (%1)</translation>
    </message>
    <message>
        <source>%1 and a half turn</source>
        <translation>%1 und eine halbe Drehung</translation>
    </message>
    <message>
        <source>%1, in linear light</source>
        <translation>%1, in linearem Licht</translation>
    </message>
    <message>
        <source>%1, thresholded to 1 bit</source>
        <translation>%1, auf 1 Bit gebracht</translation>
    </message>
    <message>
        <source>Expanded from %1 to %2, to hold the fill.</source>
        <translation>Für die Füllung von %1 auf %2 erweitert.</translation>
    </message>
    <message>
        <source>Expanded from %1 to %2, for blending.</source>
        <translation>Zum Mischen von %1 auf %2 erweitert.</translation>
    </message>
    <message>
        <source>The palette gained an entry for the fill.</source>
        <translation>Die Palette hat einen Eintrag für die Füllung erhalten.</translation>
    </message>
    <message>
        <source>The image cannot hold the fill, so its nearest colour was used.</source>
        <translation>Das Bild kann die Füllung nicht darstellen; die nächste Farbe wurde verwendet.</translation>
    </message>
    <message>
        <source>identical to the original</source>
        <translation>identisch mit dem Original</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>unwound %1 × %2</source>
        <translation>%1 × %2 zurückgedreht</translation>
    </message>
    <message>
        <source>the canvas wrap needs a shear method</source>
        <translation>die Leinwand Umlaufen braucht eine Scherungsmethode</translation>
    </message>
    <message>
        <source>the original, turned by exactly %1</source>
        <translation>das Original, um genau %1 gedreht</translation>
    </message>
    <message>
        <source>copied as stored, without loss</source>
        <translation>wie gespeichert kopiert, ohne Verlust</translation>
    </message>
    <message>
        <source>turned without loss</source>
        <translation>ohne Verlust gedreht</translation>
    </message>
    <message>
        <source>pixels copied as stored</source>
        <translation>Pixel wie gespeichert kopiert</translation>
    </message>
    <message>
        <source>turned without encoding again</source>
        <translation>ohne neues Kodieren gedreht</translation>
    </message>
    <message>
        <source>turned by its tag, without loss</source>
        <translation>über das Tag gedreht, ohne Verlust</translation>
    </message>
    <message>
        <source>turned by its tag</source>
        <translation>über das Tag gedreht</translation>
    </message>
    <message>
        <source>%1 frames; frame %2: %3</source>
        <translation>%1 Einzelbilder; Einzelbild %2: %3</translation>
    </message>
    <message>
        <source>3 reversible shears</source>
        <translation>3 umkehrbare Scherungen</translation>
    </message>
    <message>
        <source>pixel art, with its lines drawn again</source>
        <translation>Pixelgrafik mit neu gezeichneten Linien</translation>
    </message>
    <message>
        <source>the method reversible takes images of up to 8 bits a channel</source>
        <translation>die umkehrbare Methode nimmt nur Bilder mit bis zu 8 Bit je Kanal an</translation>
    </message>
    <message>
        <source>a crop cannot be undone, so the method reversible does not offer one</source>
        <translation>ein Zuschnitt lässt sich nicht umkehren, daher bietet die umkehrbare Methode keinen an</translation>
    </message>
    <message>
        <source>Expanded from %1 to %2, which the reversible method needs.</source>
        <translation>Von %1 auf %2 erweitert, wie es die umkehrbare Methode braucht.</translation>
    </message>
    <message>
        <source>Moves pixels, and never changes them</source>
        <translation>Bewegt Pixel, ohne sie je zu ändern</translation>
    </message>
    <message>
        <source>Picks one old pixel for each new one</source>
        <translation>Wählt für jedes neue Pixel ein altes</translation>
    </message>
    <message>
        <source>Blends each pixel with its neighbours</source>
        <translation>Mischt jedes Pixel mit seinen Nachbarn</translation>
    </message>
    <message>
        <source>Blends in a way that can be undone</source>
        <translation>Mischt so, dass es sich umkehren lässt</translation>
    </message>
    <message>
        <source>Unscrambling: pixels are %1 px from home</source>
        <translation>Ordnet sich: Pixel sind %1 px von ihrem Platz</translation>
    </message>
    <message>
        <source>Scrambled: pixels are %1 px from home</source>
        <translation>Verwürfelt: Pixel sind %1 px von ihrem Platz</translation>
    </message>
    <message>
        <source>Turning back cannot return the dropped pixels</source>
        <translation>Zurückdrehen bringt verlorene Pixel nicht wieder</translation>
    </message>
    <message>
        <source>Each step drops some pixels and doubles others</source>
        <translation>Jeder Schritt verliert Pixel und verdoppelt andere</translation>
    </message>
    <message>
        <source>Turning back only blurs it more</source>
        <translation>Zurückdrehen verwischt es nur weiter</translation>
    </message>
    <message>
        <source>Each step blurs it a little more</source>
        <translation>Jeder Schritt verwischt es etwas mehr</translation>
    </message>
    <message>
        <source>Turning back takes the grain out again</source>
        <translation>Zurückdrehen nimmt das Korn wieder heraus</translation>
    </message>
    <message>
        <source>Each step adds grain, but no blur</source>
        <translation>Jeder Schritt bringt Korn, aber keine Unschärfe</translation>
    </message>
    <message>
        <source>scrambled, with %1 of the fine detail in place</source>
        <translation>verwürfelt, %1 der feinen Details sind am Platz</translation>
    </message>
    <message>
        <source>scrambled for good, with %1 of the fine detail in place</source>
        <translation>für immer verwürfelt, %1 der feinen Details sind am Platz</translation>
    </message>
    <message>
        <source>blurred for good, with %1 of the fine detail left</source>
        <translation>für immer verwischt, %1 der feinen Details sind übrig</translation>
    </message>
    <message>
        <source>grainy, with %1 of the fine detail in place</source>
        <translation>körnig, %1 der feinen Details sind am Platz</translation>
    </message>
    <message>
        <source>The original</source>
        <translation>Das Original</translation>
    </message>
    <message>
        <source>Turning by %1: step %2 of %3</source>
        <translation>Drehen um %1: Schritt %2 von %3</translation>
    </message>
    <message>
        <source>After turning %1 × %2</source>
        <translation>Nach dem Drehen um %1 × %2</translation>
    </message>
    <message>
        <source>Turning back: step %1 of %2</source>
        <translation>Zurückdrehen: Schritt %1 von %2</translation>
    </message>
    <message>
        <source>After turning all the way back</source>
        <translation>Ganz zurückgedreht</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>Ergebnis: %1</translation>
    </message>
    <message>
        <source>Right angles are exact</source>
        <translation>Rechte Winkel sind exakt</translation>
    </message>
    <message>
        <source>every pixel left the canvas</source>
        <translation>jedes Pixel hat die Leinwand verlassen</translation>
    </message>
    <message>
        <source>exact, but for the %1 that left the canvas</source>
        <translation>exakt, bis auf die %1, die die Leinwand verlassen haben</translation>
    </message>
    <message>
        <source>%1; %2 left the canvas</source>
        <translation>%1; %2 haben die Leinwand verlassen</translation>
    </message>
    <message>
        <source>softened, with %1 of the fine detail left</source>
        <translation>weicher, %1 der feinen Details sind übrig</translation>
    </message>
    <message>
        <source>already straight, %1</source>
        <translation>bereits gerade, %1</translation>
    </message>
    <message>
        <source>the text</source>
        <translation>des Textes</translation>
    </message>
    <message>
        <source>the straight lines</source>
        <translation>der geraden Linien</translation>
    </message>
    <message>
        <source>the outline</source>
        <translation>des Umrisses</translation>
    </message>
    <message>
        <source>the verticals</source>
        <translation>der Senkrechten</translation>
    </message>
    <message>
        <source>the horizon</source>
        <translation>des Horizonts</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Actions</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;About Turnstone</source>
        <translation>Über T&amp;urnstone</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Export &amp;view…</source>
        <translation>An&amp;sicht exportieren…</translation>
    </message>
    <message>
        <source>The panes as they look now, with labels.</source>
        <translation>Die Bilder, wie sie jetzt aussehen, mit Beschriftung.</translation>
    </message>
    <message>
        <source>Export &amp;animation…</source>
        <translation>&amp;Animation exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;plot data…</source>
        <translation>&amp;Diagrammdaten exportieren…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Paste image</source>
        <translation>Bild &amp;einfügen</translation>
    </message>
    <message>
        <source>&amp;Image</source>
        <translation>B&amp;ild</translation>
    </message>
    <message>
        <source>Quarter turn &amp;left</source>
        <translation>Vierteldrehung nach &amp;links</translation>
    </message>
    <message>
        <source>Quarter turn &amp;right</source>
        <translation>Vierteldrehung nach &amp;rechts</translation>
    </message>
    <message>
        <source>&amp;Flip left to right</source>
        <translation>&amp;Waagerecht spiegeln</translation>
    </message>
    <message>
        <source>Flip top to &amp;bottom</source>
        <translation>&amp;Senkrecht spiegeln</translation>
    </message>
    <message>
        <source>Nudge &amp;anticlockwise</source>
        <translation>Etwas &amp;gegen den Uhrzeigersinn</translation>
    </message>
    <message>
        <source>Nudge &amp;clockwise</source>
        <translation>Etwas im &amp;Uhrzeigersinn</translation>
    </message>
    <message>
        <source>R&amp;eset angle</source>
        <translation>Winkel &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Straighten</source>
        <translation>&amp;Ausrichten</translation>
    </message>
    <message>
        <source>&amp;Pan tool</source>
        <translation>Werkzeug Verschie&amp;ben</translation>
    </message>
    <message>
        <source>Drag to move the view.</source>
        <translation>Ziehen verschiebt die Ansicht.</translation>
    </message>
    <message>
        <source>&amp;Turn tool</source>
        <translation>Werkzeug &amp;Drehen</translation>
    </message>
    <message>
        <source>Drag to turn the picture. Shift is finer, and Ctrl snaps to 15°.</source>
        <translation>Ziehen dreht das Bild. Umschalt ist feiner, Strg rastet bei 15° ein.</translation>
    </message>
    <message>
        <source>Le&amp;vel tool</source>
        <translation>Werkzeug Wass&amp;erwaage</translation>
    </message>
    <message>
        <source>Draw a line along a horizon or an edge to level it.</source>
        <translation>Ziehen Sie eine Linie entlang eines Horizonts oder einer Kante, um sie gerade zu stellen.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Side by side</source>
        <translation>&amp;Nebeneinander</translation>
    </message>
    <message>
        <source>&amp;Wipe</source>
        <translation>&amp;Wischer</translation>
    </message>
    <message>
        <source>Drag a divider between the two pictures.</source>
        <translation>Ziehen Sie eine Trennlinie zwischen den beiden Bildern.</translation>
    </message>
    <message>
        <source>&amp;Heat map</source>
        <translation>&amp;Heatmap</translation>
    </message>
    <message>
        <source>Colours each pixel by how much it differs.</source>
        <translation>Färbt jedes Pixel danach, wie stark es abweicht.</translation>
    </message>
    <message>
        <source>Sig&amp;ned</source>
        <translation>&amp;Vorzeichen</translation>
    </message>
    <message>
        <source>&amp;Changed</source>
        <translation>&amp;Geändert</translation>
    </message>
    <message>
        <source>Marks every pixel that differs at all.</source>
        <translation>Markiert jedes Pixel, das überhaupt abweicht.</translation>
    </message>
    <message>
        <source>Flic&amp;ker</source>
        <translation>Flac&amp;kern</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>Gi&amp;tter</translation>
    </message>
    <message>
        <source>Lines fixed to the screen, to level things against.</source>
        <translation>Am Bildschirm feste Linien, an denen sich Dinge ausrichten lassen.</translation>
    </message>
    <message>
        <source>Step &amp;through the shears</source>
        <translation>S&amp;cherungen einzeln zeigen</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ve&amp;rgrößern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Verk&amp;leinern</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>&amp;Actual pixels</source>
        <translation>&amp;Originalgröße</translation>
    </message>
    <message>
        <source>Ins&amp;pector</source>
        <translation>&amp;Inspektor</translation>
    </message>
    <message>
        <source>The errors in detail, and where the pixel under the cursor came from.</source>
        <translation>Die Fehler im Einzelnen, und woher das Pixel unter dem Cursor stammt.</translation>
    </message>
    <message>
        <source>Score&amp;board</source>
        <translation>R&amp;angliste</translation>
    </message>
    <message>
        <source>&amp;Diffusion</source>
        <translation>Di&amp;ffusion</translation>
    </message>
    <message>
        <source>Turn it again and again, and then back.</source>
        <translation>Es immer wieder drehen, und dann zurück.</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Schritt &amp;zurück</translation>
    </message>
    <message>
        <source>Step &amp;forward</source>
        <translation>Schritt &amp;vor</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>&amp;Schleife</translation>
    </message>
    <message>
        <source>Hold &amp;upright</source>
        <translation>A&amp;ufrecht</translation>
    </message>
    <message>
        <source>Turns the display back, so that only the diffusion shows.</source>
        <translation>Dreht die Anzeige zurück, sodass nur die Diffusion zu sehen ist.</translation>
    </message>
    <message>
        <source>&amp;Circle</source>
        <translation>&amp;Kreis</translation>
    </message>
    <message>
        <source>Draws the largest circle that stays on the canvas.</source>
        <translation>Zeichnet den größten Kreis, der auf der Leinwand bleibt.</translation>
    </message>
    <message>
        <source>Clear &amp;traces</source>
        <translation>S&amp;puren löschen</translation>
    </message>
    <message>
        <source>Un&amp;wind this file</source>
        <translation>Diese Datei zu&amp;rückdrehen</translation>
    </message>
    <message>
        <source>Compa&amp;re</source>
        <translation>Ve&amp;rgleichen</translation>
    </message>
    <message>
        <source>Open &amp;folder…</source>
        <translation>Or&amp;dner öffnen…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save a&amp;ll…</source>
        <translation>A&amp;lle speichern…</translation>
    </message>
    <message>
        <source>Replaces every file that has changes.</source>
        <translation>Ersetzt jede Datei, die Änderungen hat.</translation>
    </message>
    <message>
        <source>Save all &amp;to a folder…</source>
        <translation>Alle in Ord&amp;ner speichern…</translation>
    </message>
    <message>
        <source>Writes every file there, and leaves the originals as they are.</source>
        <translation>Schreibt jede Datei dorthin und lässt die Originale, wie sie sind.</translation>
    </message>
    <message>
        <source>Cop&amp;y</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy as comman&amp;d line</source>
        <translation>Als &amp;Befehlszeile kopieren</translation>
    </message>
    <message>
        <source>Cr&amp;op</source>
        <translation>&amp;Zuschneiden</translation>
    </message>
    <message>
        <source>Shows a frame with handles. Only what is inside it is saved.</source>
        <translation>Zeigt einen Rahmen mit Griffen. Gespeichert wird nur, was darin liegt.</translation>
    </message>
    <message>
        <source>S&amp;wap the crop&apos;s sides</source>
        <translation>Seiten des Zuschnitts &amp;tauschen</translation>
    </message>
    <message>
        <source>&amp;Pages</source>
        <translation>&amp;Seiten</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation>&amp;Vorige</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Nächste</translation>
    </message>
    <message>
        <source>&amp;Straighten all</source>
        <translation>&amp;Alle ausrichten</translation>
    </message>
    <message>
        <source>Finds the angle of every page that has none yet.</source>
        <translation>Ermittelt den Winkel jeder Seite, die noch keinen hat.</translation>
    </message>
    <message>
        <source>Next &amp;doubtful</source>
        <translation>Nächste &amp;unsichere</translation>
    </message>
    <message>
        <source>Takes this page as checked, and goes to the next whose angle is not sure.</source>
        <translation>Betrachtet diese Seite als geprüft und geht zur nächsten, deren Winkel unsicher ist.</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>Alle aus&amp;wählen</translation>
    </message>
    <message>
        <source>Apply &amp;to the selected</source>
        <translation>Auf Auswahl anwen&amp;den</translation>
    </message>
    <message>
        <source>Gives the selected pages this one&apos;s angle, crop and other settings.</source>
        <translation>Gibt den ausgewählten Seiten Winkel, Zuschnitt und die übrigen Einstellungen dieser Seite.</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Zurücksetzen</translation>
    </message>
    <message>
        <source>Takes every change off the selected pages.</source>
        <translation>Nimmt alle Änderungen an den ausgewählten Seiten zurück.</translation>
    </message>
    <message>
        <source>Ad&amp;just</source>
        <translation>An&amp;passen</translation>
    </message>
    <message>
        <source>Level, crop and save one picture or many.</source>
        <translation>Ein Bild oder viele ausrichten, zuschneiden und speichern.</translation>
    </message>
    <message>
        <source>Origi&amp;nal</source>
        <translation>Origi&amp;nal</translation>
    </message>
    <message>
        <source>Hold to see the picture as it was.</source>
        <translation>Gedrückt halten, um das Bild zu sehen, wie es war.</translation>
    </message>
    <message>
        <source>Save the chosen pa&amp;ne…</source>
        <translation>Gewählte A&amp;nsicht speichern…</translation>
    </message>
    <message>
        <source>Copy the chosen pa&amp;ne</source>
        <translation>Gewählte A&amp;nsicht kopieren</translation>
    </message>
    <message>
        <source>Copy the chosen pane as &amp;command line</source>
        <translation>Gewählte Ansicht als &amp;Befehlszeile kopieren</translation>
    </message>
    <message>
        <source>See how the methods differ, and which to use.</source>
        <translation>Sehen, wie sich die Methoden unterscheiden und welche passt.</translation>
    </message>
    <message>
        <source>Shows which picture is darker at each pixel.</source>
        <translation>Zeigt für jedes Pixel, welches Bild dunkler ist.</translation>
    </message>
    <message>
        <source>Switches back and forth between the two pictures, so that differences seem to move.</source>
        <translation>Wechselt zwischen den beiden Bildern hin und her, sodass sich Unterschiede zu bewegen scheinen.</translation>
    </message>
    <message>
        <source>Add pan&amp;e</source>
        <translation>W&amp;eitere Ansicht</translation>
    </message>
    <message>
        <source>Shows up to four methods at once.</source>
        <translation>Zeigt bis zu vier Methoden zugleich.</translation>
    </message>
    <message>
        <source>Lo&amp;upe</source>
        <translation>L&amp;upe</translation>
    </message>
    <message>
        <source>Magnifies the same spot in every pane. Click the picture to move it.</source>
        <translation>Vergrößert in jeder Ansicht dieselbe Stelle. Ein Klick ins Bild versetzt sie.</translation>
    </message>
    <message>
        <source>Ranks every method on this picture, and says which to use.</source>
        <translation>Ordnet alle Methoden für dieses Bild und sagt, welche passt.</translation>
    </message>
    <message>
        <source>How it wor&amp;ks</source>
        <translation>So &amp;geht es</translation>
    </message>
    <message>
        <source>Shows shear and area mapping at work, step by step.</source>
        <translation>Zeigt Schritt für Schritt, wie Scherung und Flächenabbildung arbeiten.</translation>
    </message>
    <message>
        <source>Presentati&amp;on</source>
        <translation>Präsentati&amp;on</translation>
    </message>
    <message>
        <source>Shows the diffusion on the whole screen, for an audience.</source>
        <translation>Zeigt die Diffusion bildschirmfüllend für ein Publikum.</translation>
    </message>
    <message>
        <source>Full si&amp;ze</source>
        <translation>&amp;Volle Größe</translation>
    </message>
    <message>
        <source>A large picture runs as a reduced copy, on which the diffusion can be seen. This runs every pixel of it instead, which is slower.</source>
        <translation>Ein großes Bild läuft als verkleinerte Kopie, auf der die Diffusion zu sehen ist. Hiermit läuft stattdessen jedes seiner Pixel, was langsamer ist.</translation>
    </message>
    <message>
        <source>Finds the angle that levels a page, a print or a photograph.</source>
        <translation>Findet den Winkel, der eine Seite, einen Abzug oder ein Foto gerade stellt.</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::AdjustPane</name>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>crop</source>
        <translation>Zuschnitt</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::AdjustView</name>
    <message>
        <source>%1 doubtful</source>
        <translation>%1 unsicher</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>%1 ausgewählt</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::AdviceRow</name>
    <message>
        <source>Which to use?</source>
        <translation>Welche passt?</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>%1 zeigen</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::AnimationDialog</name>
    <message>
        <source>Export animation</source>
        <translation>Animation exportieren</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Panes</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Longer side of a pane</source>
        <translation>Längere Kante je Bild</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Bilder pro Sekunde</translation>
    </message>
    <message>
        <source>Steps a frame</source>
        <translation>Schritte pro Bild</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Hold upright</source>
        <translation>Aufrecht halten</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>Animiertes GIF</translation>
    </message>
    <message>
        <source>Animated WebP, lossless</source>
        <translation>Animiertes WebP, verlustfrei</translation>
    </message>
    <message>
        <source>Numbered PNG frames</source>
        <translation>Nummerierte PNG-Bilder</translation>
    </message>
    <message>
        <source>File size</source>
        <translation>Dateigröße</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Estimating…</source>
        <translation>Wird geschätzt…</translation>
    </message>
    <message>
        <source>About %1</source>
        <translation>Etwa %1</translation>
    </message>
    <message>
        <source>Until you change a number, they are all set to keep the file under %1.</source>
        <translation>Solange Sie keine Zahl ändern, werden alle so gewählt, dass die Datei unter %1 bleibt.</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::DiffusionBar</name>
    <message>
        <source>%1 steps/s</source>
        <translation>%1 Schritte/s</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Sharpness: 15 × 24°</source>
        <translation>Schärfe: 15 × 24°</translation>
    </message>
    <message>
        <source>One full turn. The less a method blurs, the higher it scores.</source>
        <translation>Eine volle Drehung. Je weniger eine Methode verwischt, desto besser schneidet sie ab.</translation>
    </message>
    <message>
        <source>Quarter turns: 4 × 90°</source>
        <translation>Vierteldrehungen: 4 × 90°</translation>
    </message>
    <message>
        <source>Right angles are exact, so nothing changes.</source>
        <translation>Rechte Winkel sind exakt, also ändert sich nichts.</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Each step</source>
        <translation>Je Schritt</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Then turn back as many times.</source>
        <translation>Danach ebenso oft zurückdrehen.</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Leinwand</translation>
    </message>
    <message>
        <source>The typical (RMS) error of a pixel, in levels of 255. Zero is the original. Pixels that leave the canvas are not counted.</source>
        <translation>Der typische Fehler (RMS) eines Pixels in Stufen von 255. Null ist das Original. Pixel, die die Leinwand verlassen, zählen nicht mit.</translation>
    </message>
    <message>
        <source>How far a pixel typically (RMS) is from where a true turn would put it, in pixels. Only shears move pixels whole, so only they have a curve.</source>
        <translation>Wie viele Pixel ein Pixel typischerweise (RMS) von dem Ort entfernt ist, an den eine echte Drehung es brächte. Nur Scherungen bewegen ganze Pixel und haben daher eine Kurve.</translation>
    </message>
    <message>
        <source>There and back</source>
        <translation>Hin und zurück</translation>
    </message>
    <message>
        <source>Shear scrambles the picture and then restores all of it. Area mapping melts it for good.</source>
        <translation>Scherung verwürfelt das Bild und stellt es dann ganz wieder her. Flächenabbildung lässt es für immer zerfließen.</translation>
    </message>
    <message>
        <source>The classic circle</source>
        <translation>Der klassische Kreis</translation>
    </message>
    <message>
        <source>The same on a canvas of the picture&apos;s own size. The corners are cut off, and the circle comes back.</source>
        <translation>Dasselbe auf einer Leinwand in der Größe des Bildes. Die Ecken werden abgeschnitten, der Kreis kehrt zurück.</translation>
    </message>
    <message>
        <source>Three ways</source>
        <translation>Drei Wege</translation>
    </message>
    <message>
        <source>Shear scrambles and returns, area mapping melts, and reversible shears stay readable and return.</source>
        <translation>Scherung verwürfelt und kehrt zurück, Flächenabbildung zerfließt, umkehrbare Scherungen bleiben lesbar und kehren zurück.</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>Hindrehen</translation>
    </message>
    <message>
        <source>Turning back</source>
        <translation>Zurückdrehen</translation>
    </message>
    <message>
        <source>Difference from the original (levels)</source>
        <translation>Abweichung vom Original (Stufen)</translation>
    </message>
    <message>
        <source>Distance from home (px)</source>
        <translation>Abstand vom Platz (px)</translation>
    </message>
    <message>
        <source>And back</source>
        <translation>Und zurück</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::EditCommands</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::FileCommands</name>
    <message>
        <source>The clipboard holds no image.</source>
        <translation>Die Zwischenablage enthält kein Bild.</translation>
    </message>
    <message>
        <source>Open r&amp;ecent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation>Diese Liste leeren</translation>
    </message>
    <message>
        <source>Another file is still being saved.</source>
        <translation>Eine andere Datei wird noch gespeichert.</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Kopiert: %1</translation>
    </message>
    <message>
        <source>Open sa&amp;mple</source>
        <translation>&amp;Beispiel öffnen</translation>
    </message>
    <message>
        <source>No command can give this result, because the file no longer holds the picture that was opened.</source>
        <translation>Kein Befehl kann dieses Ergebnis liefern, weil die Datei das geöffnete Bild nicht mehr enthält.</translation>
    </message>
    <message>
        <source>No command gives this frame, because the run is on a reduced copy.</source>
        <translation>Kein Befehl liefert dieses Bild, weil der Lauf eine verkleinerte Kopie verwendet.</translation>
    </message>
    <message>
        <source>Run at full size</source>
        <translation>In voller Größe laufen lassen</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Inspector</name>
    <message>
        <source>Largest error</source>
        <translation>Größter Fehler</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Mittlerer Fehler</translation>
    </message>
    <message>
        <source>Pixels that differ</source>
        <translation>Verschiedene Pixel</translation>
    </message>
    <message>
        <source>Where the pixel came from</source>
        <translation>Woher das Pixel stammt</translation>
    </message>
    <message>
        <source>Errors (out of date)</source>
        <translation>Fehler (veraltet)</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::LessonsDialog</name>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>How it works</source>
        <translation>So geht es</translation>
    </message>
    <message>
        <source>1. Rows slide</source>
        <translation>1. Zeilen gleiten</translation>
    </message>
    <message>
        <source>2. Columns</source>
        <translation>2. Spalten</translation>
    </message>
    <message>
        <source>3. Rows</source>
        <translation>3. Zeilen</translation>
    </message>
    <message>
        <source>Three slides add up to a turn. Rows and columns move by whole pixels, so no colour changes and sliding back undoes it exactly. But edges come out in steps.</source>
        <translation>Drei Verschiebungen ergeben eine Drehung. Zeilen und Spalten gleiten um ganze Pixel: Keine Farbe ändert sich, und Zurückschieben macht alles exakt rückgängig. Kanten werden aber stufig.</translation>
    </message>
    <message>
        <source>Next pixel</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Each new pixel (orange) lies over four old ones (blue), and takes from each by how much it covers. Edges come out smooth, but the mixing cannot be undone.</source>
        <translation>Jedes neue Pixel (orange) liegt über vier alten (blau) und nimmt von jedem so viel, wie es bedeckt. Kanten werden glatt, aber das Mischen lässt sich nicht umkehren.</translation>
    </message>
    <message>
        <source>Turning by %1: a small copy of the picture, and its pixels at the loupe.</source>
        <translation>Drehung um %1: eine kleine Kopie des Bildes und seine Pixel unter der Lupe.</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::MainWindow</name>
    <message>
        <source>Colou&amp;rs</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (maschinell übersetzt)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Turnstone will close when the file has been saved.</source>
        <translation>Turnstone wird beendet, sobald die Datei gespeichert ist.</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Opener</name>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message>
        <source>Could not open %1</source>
        <translation>%1 ließ sich nicht öffnen</translation>
    </message>
    <message>
        <source>This image was scrambled by repeated rotation.</source>
        <translation>Dieses Bild wurde durch wiederholtes Drehen verwürfelt.</translation>
    </message>
    <message>
        <source>Unwind it</source>
        <translation>Zurückdrehen</translation>
    </message>
    <message>
        <source>Pasted image</source>
        <translation>Eingefügtes Bild</translation>
    </message>
    <message>
        <source>%1 (unwound)</source>
        <translation>%1 (zurückgedreht)</translation>
    </message>
    <message>
        <source>Unwinding %1</source>
        <translation>%1 wird zurückgedreht</translation>
    </message>
    <message>
        <source>Could not unwind %1</source>
        <translation>%1 ließ sich nicht zurückdrehen</translation>
    </message>
    <message>
        <source>Done: %1. Save the result to keep it.</source>
        <translation>Fertig: %1. Speichern Sie das Ergebnis, um es zu behalten.</translation>
    </message>
    <message>
        <source>there is no image in it</source>
        <translation>darin liegt kein Bild</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::OptionsRow</name>
    <message>
        <source>Keep inside</source>
        <translation>Im Bild halten</translation>
    </message>
    <message>
        <source>Keep 1 bit</source>
        <translation>1 Bit behalten</translation>
    </message>
    <message>
        <source>The frame stays within the picture as it turns, so that no fill shows.</source>
        <translation>Der Rahmen bleibt beim Drehen im Bild, sodass keine Füllung zu sehen ist.</translation>
    </message>
    <message>
        <source>After blending, goes back to black and white: a page with no shear lines.</source>
        <translation>Kehrt nach dem Mischen zu Schwarzweiß zurück: eine Seite ohne Scherlinien.</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Leinwand</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>canvas</source>
        <translation>Leinwand</translation>
    </message>
    <message>
        <source>fill</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>Proportions</source>
        <translation>Seitenverhältnis</translation>
    </message>
    <message>
        <source>Free proportions</source>
        <translation>Freies Verhältnis</translation>
    </message>
    <message>
        <source>As the original</source>
        <translation>Wie das Original</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Quadrat</translation>
    </message>
    <message>
        <source>A4 paper</source>
        <translation>A4-Papier</translation>
    </message>
    <message>
        <source>Letter paper</source>
        <translation>Letter-Papier</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Smooth for photographs. Black-and-white and palette images keep their own colours.</source>
        <translation>Glatt für Fotos. Schwarzweiß- und Palettenbilder behalten ihre eigenen Farben.</translation>
    </message>
    <message>
        <source>The Compare mode shows how the methods differ.</source>
        <translation>Der Modus „Vergleichen“ zeigt, wie sich die Methoden unterscheiden.</translation>
    </message>
    <message>
        <source>crop</source>
        <translation>Zuschnitt</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::PageList</name>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>%1, page %2</source>
        <translation>%1, Seite %2</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
    <message>
        <source>saved</source>
        <translation>gespeichert</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>unsicher</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::PageLoader</name>
    <message>
        <source>Could not open %1: %2.</source>
        <translation>%1 ließ sich nicht öffnen: %2.</translation>
    </message>
    <message>
        <source>%1 has changed on disk since you edited it. This is the new picture.</source>
        <translation>%1 wurde seit Ihrer Bearbeitung auf dem Datenträger geändert. Dies ist das neue Bild.</translation>
    </message>
    <message>
        <source>%1 has changed on disk. What is shown and saved is the picture as it was opened.</source>
        <translation>%1 wurde auf dem Datenträger geändert. Gezeigt und gespeichert wird das Bild, wie es geöffnet wurde.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::PageStrip</name>
    <message>
        <source>No picture</source>
        <translation>Kein Bild</translation>
    </message>
    <message>
        <source>Pages and files</source>
        <translation>Seiten und Dateien</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::PaneArea</name>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>step %1 of %2, each %3</source>
        <translation>Schritt %1 von %2, je %3</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::PaneColumn</name>
    <message>
        <source>Picture %1</source>
        <translation>Bild %1</translation>
    </message>
    <message>
        <source>The image before it is turned.</source>
        <translation>Das Bild vor der Drehung.</translation>
    </message>
    <message>
        <source>Saving uses the method of the pane that is marked.</source>
        <translation>Gespeichert wird mit der Methode der markierten Ansicht.</translation>
    </message>
    <message>
        <source>method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Save pane %1…</source>
        <translation>Ansicht %1 speichern…</translation>
    </message>
    <message>
        <source>Used for saving</source>
        <translation>Zum Speichern</translation>
    </message>
    <message>
        <source>Use this one</source>
        <translation>Diese verwenden</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Presentation</name>
    <message>
        <source>Difference from the original</source>
        <translation>Abweichung vom Original</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>Präsentation</translation>
    </message>
    <message>
        <source>Space or Page Down plays, Page Up goes back, and Esc leaves.</source>
        <translation>Leertaste oder Bild ab spielt ab, Bild auf geht zurück, Esc beendet.</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::SaveCommands</name>
    <message>
        <source>Unsaved changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>%1 has changes that are not saved.</source>
        <translation>%1 hat Änderungen, die nicht gespeichert sind.</translation>
    </message>
    <message>
        <source>%1 files have changes that are not saved.</source>
        <translation>%1 Dateien haben Änderungen, die nicht gespeichert sind.</translation>
    </message>
    <message>
        <source>Another file is still being saved.</source>
        <translation>Eine andere Datei wird noch gespeichert.</translation>
    </message>
    <message>
        <source>There are no changes to save.</source>
        <translation>Es gibt keine Änderungen zu speichern.</translation>
    </message>
    <message>
        <source>Nothing was saved: the name must end in %1.</source>
        <translation>Nichts wurde gespeichert: Der Name muss auf %1 enden.</translation>
    </message>
    <message>
        <source>There are no changes since it was saved as %1.</source>
        <translation>Seit dem Speichern als %1 gibt es keine Änderungen.</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::SaveDialog</name>
    <message>
        <source>Leave out camera data, location and comments</source>
        <translation>Kameradaten, Ort und Kommentare weglassen</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Kompression</translation>
    </message>
    <message>
        <source>Automatic: as it was, if that suits</source>
        <translation>Automatisch: wie bisher, wenn es passt</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Only this one, leaving out the other %1</source>
        <translation>Nur diese, ohne die übrigen %1</translation>
    </message>
    <message>
        <source>All %1</source>
        <translation>Alle %1</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>This cannot be saved: %1.</source>
        <translation>Das lässt sich nicht speichern: %1.</translation>
    </message>
    <message>
        <source>There are %1 more like these.</source>
        <translation>Es gibt %1 weitere dieser Art.</translation>
    </message>
    <message>
        <source>Save %1</source>
        <translation>%1 speichern</translation>
    </message>
    <message>
        <source>Save %1 files</source>
        <translation>%1 Dateien speichern</translation>
    </message>
    <message>
        <source>Use the original&apos;s own quality</source>
        <translation>Die Qualität des Originals verwenden</translation>
    </message>
    <message>
        <source>Keep the original&apos;s date and time</source>
        <translation>Datum und Uhrzeit des Originals behalten</translation>
    </message>
    <message>
        <source>Replace the files that are there already (%1)</source>
        <translation>Dateien ersetzen, die schon vorhanden sind (%1)</translation>
    </message>
    <message>
        <source>Replace it even so</source>
        <translation>Trotzdem ersetzen</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>Hindrehen</translation>
    </message>
    <message>
        <source>Encode the picture again</source>
        <translation>Das Bild neu kodieren</translation>
    </message>
    <message>
        <source>Trim a few pixels off, and lose no quality</source>
        <translation>Wenige Pixel abschneiden, ohne Qualitätsverlust</translation>
    </message>
    <message>
        <source>Change only the orientation tag</source>
        <translation>Nur das Ausrichtungs-Tag ändern</translation>
    </message>
    <message>
        <source>These cannot be saved:</source>
        <translation>Diese lassen sich nicht speichern:</translation>
    </message>
    <message>
        <source>Replace those files too, instead of leaving them as they are</source>
        <translation>Auch diese Dateien ersetzen, statt sie unverändert zu lassen</translation>
    </message>
    <message>
        <source>The original will be replaced.</source>
        <translation>Das Original wird ersetzt.</translation>
    </message>
    <message>
        <source>The originals will be replaced.</source>
        <translation>Die Originale werden ersetzt.</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::SaveRow</name>
    <message>
        <source>This cannot be saved: %1.</source>
        <translation>Das lässt sich nicht speichern: %1.</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Saver</name>
    <message>
        <source>Saving %1</source>
        <translation>%1 wird gespeichert</translation>
    </message>
    <message>
        <source>Could not save %1</source>
        <translation>%1 ließ sich nicht speichern</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Saved %1: %2.</source>
        <translation>%1 gespeichert: %2.</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Wird kopiert</translation>
    </message>
    <message>
        <source>Could not copy the result</source>
        <translation>Das Ergebnis ließ sich nicht kopieren</translation>
    </message>
    <message>
        <source>Copied, at 8 bits a channel.</source>
        <translation>Kopiert, mit 8 Bit je Kanal.</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Kopiert.</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 Dateien</translation>
    </message>
    <message>
        <source>Cancelled after saving %1 of %2 files.</source>
        <translation>Abgebrochen, nachdem %1 von %2 Dateien gespeichert waren.</translation>
    </message>
    <message>
        <source>Saved %1 of %2 files. These could not be saved:</source>
        <translation>%1 von %2 Dateien gespeichert. Diese ließen sich nicht speichern:</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::ScoreboardPanel</name>
    <message>
        <source>Export as CSV…</source>
        <translation>Als CSV exportieren…</translation>
    </message>
    <message>
        <source>Scoreboard</source>
        <translation>Rangliste</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>A click fills pane</source>
        <translation>Ein Klick füllt Ansicht</translation>
    </message>
    <message>
        <source>Trying every method…</source>
        <translation>Alle Methoden werden erprobt…</translation>
    </message>
    <message>
        <source>suits this</source>
        <translation>passt hier</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>At %1, around the loupe. ★ marks the best in each column.</source>
        <translation>Bei %1, rund um die Lupe. ★ markiert die besten jeder Spalte.</translation>
    </message>
    <message>
        <source>No method is best at everything. Those that suit this picture come first. Click a title to sort by it, and to have it explained.</source>
        <translation>Keine Methode ist in allem die beste. Die zu diesem Bild passenden stehen oben. Ein Klick auf einen Titel sortiert danach und erklärt ihn.</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Click a pixel to trace its wandering.</source>
        <translation>Klicken Sie auf ein Pixel, um seine Wanderung zu verfolgen.</translation>
    </message>
    <message>
        <source>Scroll to zoom, and drag to move.</source>
        <translation>Scrollen zoomt, Ziehen verschiebt.</translation>
    </message>
    <message>
        <source>Saving uses: %1</source>
        <translation>Gespeichert wird mit: %1</translation>
    </message>
    <message>
        <source>Draw a line along a horizon or an edge to level it.</source>
        <translation>Ziehen Sie eine Linie entlang eines Horizonts oder einer Kante, um sie gerade zu stellen.</translation>
    </message>
    <message>
        <source>Drag the frame or its handles.</source>
        <translation>Ziehen Sie den Rahmen oder seine Griffe.</translation>
    </message>
    <message>
        <source>shown from %1 (black) to %2 (white)</source>
        <translation>dargestellt von %1 (Schwarz) bis %2 (Weiß)</translation>
    </message>
    <message>
        <source>Click the picture to move the loupe.</source>
        <translation>Ein Klick ins Bild versetzt die Lupe.</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Straightener</name>
    <message>
        <source>straightening</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>Finding the angle</source>
        <translation>Der Winkel wird gesucht</translation>
    </message>
    <message>
        <source>Could not find the angle</source>
        <translation>Der Winkel ließ sich nicht finden</translation>
    </message>
    <message>
        <source>No reliable angle was found. Try drawing a line along an edge with the Level tool.</source>
        <translation>Es wurde kein verlässlicher Winkel gefunden. Ziehen Sie mit der Wasserwaage eine Linie entlang einer Kante.</translation>
    </message>
    <message>
        <source>Straightening</source>
        <translation>Ausrichten läuft</translation>
    </message>
    <message>
        <source>Could not straighten</source>
        <translation>Ausrichten fehlgeschlagen</translation>
    </message>
    <message>
        <source>Cancelled. Pages straightened so far: %1.</source>
        <translation>Abgebrochen. Bisher ausgerichtete Seiten: %1.</translation>
    </message>
    <message>
        <source>Pages straightened: %1.</source>
        <translation>Ausgerichtete Seiten: %1.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>Doubtful: %1. Press N to go through them.</source>
        <translation>Unsicher: %1. Mit N gehen Sie sie durch.</translation>
    </message>
    <message>
        <source>Next doubtful</source>
        <translation>Nächste unsichere</translation>
    </message>
    <message>
        <source>No other page is doubtful.</source>
        <translation>Keine andere Seite ist unsicher.</translation>
    </message>
    <message>
        <source>crop</source>
        <translation>Zuschnitt</translation>
    </message>
    <message>
        <source>Already straight, going by %1.</source>
        <translation>Anhand %1 geprüft: bereits gerade.</translation>
    </message>
    <message>
        <source>Straightened by %1, going by %2.</source>
        <translation>Anhand %2 um %1 ausgerichtet.</translation>
    </message>
    <message>
        <source>The angle is doubtful, so check it.</source>
        <translation>Der Winkel ist unsicher, bitte prüfen Sie ihn.</translation>
    </message>
    <message>
        <source>Crop to the outline</source>
        <translation>Auf den Umriss zuschneiden</translation>
    </message>
    <message>
        <source>Outlines found: %1.</source>
        <translation>Gefundene Umrisse: %1.</translation>
    </message>
    <message>
        <source>Crop to the outlines</source>
        <translation>Auf die Umrisse zuschneiden</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::TaskRunner</name>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Abgebrochen. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::ToolBar</name>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::TurnBar</name>
    <message>
        <source>Linear light</source>
        <translation>Lineares Licht</translation>
    </message>
    <message>
        <source>Keep 1 bit</source>
        <translation>1 Bit behalten</translation>
    </message>
    <message>
        <source>Blends light rather than stored levels, so that fine detail keeps its brightness.</source>
        <translation>Mischt Licht statt gespeicherter Stufen, sodass feine Details ihre Helligkeit behalten.</translation>
    </message>
    <message>
        <source>After blending, goes back to black and white: a page with no shear lines.</source>
        <translation>Kehrt nach dem Mischen zu Schwarzweiß zurück: eine Seite ohne Scherlinien.</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Leinwand</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Zentrum</translation>
    </message>
    <message>
        <source>canvas</source>
        <translation>Leinwand</translation>
    </message>
    <message>
        <source>fill</source>
        <translation>Füllung</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::ViewBar</name>
    <message>
        <source>Round trip</source>
        <translation>Hin und zurück</translation>
    </message>
    <message>
        <source>Each method turns the image and turns it back. Shears are always exact on this, which flatters them.</source>
        <translation>Jede Methode dreht das Bild hin und zurück. Scherungen sind dabei immer exakt, was ihnen schmeichelt.</translation>
    </message>
    <message>
        <source>Against the truth</source>
        <translation>Gegen das Sollbild</translation>
    </message>
    <message>
        <source>The zone plate and the star are formulas, so they can be drawn already turned.</source>
        <translation>Zonenplatte und Stern sind Formeln und lassen sich daher schon gedreht zeichnen.</translation>
    </message>
    <message>
        <source>Shows the image between the shears.</source>
        <translation>Zeigt das Bild zwischen den Scherungen.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>After shear 1</source>
        <translation>Nach Scherung 1</translation>
    </message>
    <message>
        <source>After shear 2</source>
        <translation>Nach Scherung 2</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Only an image that is a formula has a truth to compare with.</source>
        <translation>Nur zu einem Bild, das eine Formel ist, gibt es ein Sollbild.</translation>
    </message>
    <message>
        <source>Open the zone plate</source>
        <translation>Zonenplatte öffnen</translation>
    </message>
    <message>
        <source>With each other</source>
        <translation>Miteinander</translation>
    </message>
    <message>
        <source>Where each method differs from that of pane A.</source>
        <translation>Wo jede Methode von der in Ansicht A abweicht.</translation>
    </message>
    <message>
        <source>The pane&apos;s result</source>
        <translation>Ergebnis der Ansicht</translation>
    </message>
</context>
<context>
    <name>turnstone::desktop::Workbench</name>
    <message>
        <source>angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>Zentrum</translation>
    </message>
    <message>
        <source>run settings</source>
        <translation>Einstellungen des Laufs</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::AngleControl</name>
    <message>
        <source>Angle in degrees</source>
        <translation>Winkel in Grad</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Positive is clockwise. Arrow keys move by 0.1°, with Shift by 0.01°, and with Ctrl by 1°.</source>
        <translation>Positiv ist im Uhrzeigersinn. Die Pfeiltasten ändern um 0,1°, mit Umschalt um 0,01° und mit Strg um 1°.</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::AreaStage</name>
    <message>
        <source>The new row:</source>
        <translation>Die neue Zeile:</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::CenterControl</name>
    <message>
        <source>In pixels from the top left corner. You can also drag the ring on the picture.</source>
        <translation>In Pixeln von der linken oberen Ecke. Sie können auch den Ring im Bild ziehen.</translation>
    </message>
    <message>
        <source>Centre, across</source>
        <translation>Zentrum, waagerecht</translation>
    </message>
    <message>
        <source>Centre, down</source>
        <translation>Zentrum, senkrecht</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Turn about the middle again</source>
        <translation>Wieder um die Mitte drehen</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::FillControl</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>Transparent</translation>
    </message>
    <message>
        <source>Colour…</source>
        <translation>Farbe…</translation>
    </message>
    <message>
        <source>What lies around the picture. Automatic is transparent if the image has transparency, else white.</source>
        <translation>Was das Bild umgibt. Automatisch ist transparent, wenn das Bild Transparenz hat, sonst weiß.</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllung</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::Histogram</name>
    <message>
        <source>Pixels by error (log scale)</source>
        <translation>Pixel nach Fehler (log.)</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::Legend</name>
    <message>
        <source>%1 levels or more</source>
        <translation>%1 Stufen oder mehr</translation>
    </message>
    <message>
        <source>differs by more than %1 levels</source>
        <translation>weicht um mehr als %1 Stufen ab</translation>
    </message>
    <message>
        <source>%1 is darker by %2</source>
        <translation>%1 ist um %2 dunkler</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::LinePlot</name>
    <message>
        <source>steps turning</source>
        <translation>Schritte hin</translation>
    </message>
    <message>
        <source>steps turning back</source>
        <translation>Schritte zurück</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::MessageBar</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alle zeigen</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::OriginDiagram</name>
    <message>
        <source>Where the pixel came from</source>
        <translation>Woher das Pixel stammt</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>Sampled at</source>
        <translation>Abgetastet bei</translation>
    </message>
    <message>
        <source>Margin %1</source>
        <translation>Rand %1</translation>
    </message>
    <message>
        <source>Ends at %1</source>
        <translation>Endet bei %1</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::OverlayControl</name>
    <message>
        <source>Spreads the colours over smaller differences.</source>
        <translation>Verteilt die Farben auf kleinere Unterschiede.</translation>
    </message>
    <message>
        <source>Differences up to this many levels are not marked.</source>
        <translation>Unterschiede bis zu so vielen Stufen werden nicht markiert.</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Deckkraft</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::Pane</name>
    <message>
        <source>Arrow keys pan. With Shift they move the cursor by a pixel, and with Ctrl the loupe, the divider or the crop frame. Enter traces the pixel.</source>
        <translation>Die Pfeiltasten verschieben die Ansicht. Mit Umschalt bewegen sie den Zeiger um ein Pixel, mit Strg die Lupe, die Trennlinie oder den Zuschnittrahmen. Die Eingabetaste verfolgt das Pixel.</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::PaneButton</name>
    <message>
        <source>Pane %1</source>
        <translation>Ansicht %1</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::PaneHeader</name>
    <message>
        <source>Chooses this pane for the scoreboard, and for saving and copying.</source>
        <translation>Wählt diese Ansicht für die Rangliste sowie zum Speichern und Kopieren.</translation>
    </message>
    <message>
        <source>Method of pane %1</source>
        <translation>Methode der Ansicht %1</translation>
    </message>
    <message>
        <source>Close pane %1</source>
        <translation>Ansicht %1 schließen</translation>
    </message>
</context>
<context>
    <name>turnstone::ui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
</context>
</TS>
