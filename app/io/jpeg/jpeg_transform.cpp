#include "app/io/jpeg/jpeg_transform.h"

#include "app/io/jpeg/jpeg_session.h"

#include <turbojpeg.h>

#include <mutex>

namespace turnstone::io {
namespace {

using Transformer = std::unique_ptr<void, decltype(&tjDestroy)>;

Transformer newTransformer() {
    Transformer transformer(tjInitTransform(), tjDestroy);
    if (!transformer) {
        throw std::bad_alloc();
    }
    return transformer;
}

/// Takes the blocks that TurboJPEG has moved, and codes them with Huffman tables that are made for
/// them. Before version 3, TurboJPEG does that itself only for progressive files.
class OptimizingCoder {
public:
    OptimizingCoder(const QByteArray& file, Orientation orientation) : session_({}) {
        JpegSession<jpeg_decompress_struct> source({});
        source.readHeader(file);
        const Size size = orientedSize(sizeKeptByTransform(file, orientation).value(), orientation);
        jpeg_compress_struct& state = session_.state;
        session_.guard.run([&] {
            jpeg_copy_critical_parameters(&source.state, &state);
            state.dest = &output_;
            state.image_width = size.width;
            state.image_height = size.height;
            state.optimize_coding = TRUE;
            if (state.num_components == 1) {
                state.comp_info->h_samp_factor = state.comp_info->v_samp_factor = 1;
            }
            if (swapsAxes(orientation)) {
                transposeCoding();
            }
            makeRoom(size);
        });
    }

    void takeBlocksOf(tjtransform& transform) {
        transform.options |= TJXOPT_NOOUTPUT;
        transform.data = this;
        transform.customFilter = takeRow;
    }

    /// The first touch of the room for the blocks takes several times as long as copying them. So
    /// another thread may do that while TurboJPEG is still reading.
    void touchRoom() {
        std::call_once(touched_, [&] {
            for (const Channel& channel : channels_) {
                for (int y = 0; y < channel.blocks.height; ++y) {
                    std::memset(channel.rows[y], 0, channel.blocks.width * sizeof(JBLOCK));
                }
            }
        });
    }

    [[nodiscard]] QByteArray finish() {
        session_.guard.run([&] { jpeg_finish_compress(&session_.state); });
        return output_.bytes;
    }

private:
    struct Channel {
        Size blocks;
        JBLOCKARRAY rows = nullptr;
    };

    [[nodiscard]] std::span<jpeg_component_info> components() const {
        return {session_.state.comp_info, static_cast<std::size_t>(session_.state.num_components)};
    }

    void transposeCoding() {
        for (jpeg_component_info& component : components()) {
            std::swap(component.h_samp_factor, component.v_samp_factor);
        }
        for (JQUANT_TBL* table : session_.state.quant_tbl_ptrs) {
            for (int i = 0; table != nullptr && i < DCTSIZE2; ++i) {
                if (const int mirror = i % DCTSIZE * DCTSIZE + i / DCTSIZE; mirror > i) {
                    std::swap(table->quantval[i], table->quantval[mirror]);
                }
            }
        }
    }

    /// For whole units of coding, each of which has several blocks of a channel that is not
    /// reduced.
    void makeRoom(Size size) {
        auto* const common = reinterpret_cast<j_common_ptr>(&session_.state);
        Size unit;
        for (const jpeg_component_info& component : components()) {
            unit = {std::max(unit.width, component.h_samp_factor * DCTSIZE),
                    std::max(unit.height, component.v_samp_factor * DCTSIZE)};
        }
        for (std::size_t i = 0; i < components().size(); ++i) {
            const Size blocks{
                (size.width + unit.width - 1) / unit.width * components()[i].h_samp_factor,
                (size.height + unit.height - 1) / unit.height * components()[i].v_samp_factor};
            channels_.at(i).blocks = blocks;
            arrays_.at(i) = common->mem->request_virt_barray(
                common, JPOOL_IMAGE, FALSE, blocks.width, blocks.height, blocks.height);
        }
        jpeg_write_coefficients(&session_.state, arrays_.data());
        for (std::size_t i = 0; i < components().size(); ++i) {
            channels_[i].rows = common->mem->access_virt_barray(common, arrays_[i], 0,
                                                                channels_[i].blocks.height, TRUE);
        }
    }

    // NOLINTNEXTLINE(readability-non-const-parameter): TurboJPEG decides the signature.
    static int takeRow(short* coefficients, tjregion row, tjregion /*plane*/, int index,
                       int /*transformIndex*/, tjtransform* transform) {
        auto& self = *static_cast<OptimizingCoder*>(transform->data);
        self.touchRoom();
        const Channel& channel = self.channels_[index];
        if (row.w / DCTSIZE > channel.blocks.width || row.y / DCTSIZE >= channel.blocks.height) {
            return -1;
        }
        std::memcpy(channel.rows[row.y / DCTSIZE], coefficients, row.w / DCTSIZE * sizeof(JBLOCK));
        return 0;
    }

    JpegOutput output_;
    JpegSession<jpeg_compress_struct> session_;
    std::array<jvirt_barray_ptr, MAX_COMPONENTS> arrays_{};
    std::array<Channel, MAX_COMPONENTS> channels_{};
    std::once_flag touched_;
};

QByteArray runTransform(const QByteArray& file, tjtransform transform,
                        const std::function<void()>& onIrregularity) {
    const Transformer transformer = newTransformer();
    unsigned char* bytes = nullptr;
    unsigned long count = 0;
    const int status = tjTransform(transformer.get(), unsignedBytes(file), file.size(), 1, &bytes,
                                   &count, &transform, TJFLAG_LIMITSCANS);
    const std::unique_ptr<unsigned char, decltype(&tjFree)> owner(bytes, tjFree);
    if (status != 0) {
        throwIfAboutMemory(tjGetErrorStr2(transformer.get()));
        // TurboJPEG gives only the words of one message, so the decoder must name the cause.
        onIrregularity();
        if (tjGetErrorCode(transformer.get()) != TJERR_WARNING) {
            throw FileError(tjGetErrorStr2(transformer.get()));
        }
    }
    return copyOfBytes(bytes, count);
}

} // namespace

std::optional<Size> sizeKeptByTransform(const QByteArray& file, Orientation orientation) {
    Size size;
    int sampling = -1;
    int colors = 0;
    tjDecompressHeader3(newTransformer().get(), unsignedBytes(file), file.size(), &size.width,
                        &size.height, &sampling, &colors);
    if (sampling < 0) {
        return std::nullopt;
    }
    // A part-filled block can only lie at the right or the bottom, so it must stay at that end.
    const Point start = orientedPoint({}, {1, 1}, orientation);
    const bool swaps = swapsAxes(orientation);
    size.width -= (swaps ? start.y : start.x) == 0 ? 0 : size.width % tjMCUWidth[sampling];
    size.height -= (swaps ? start.x : start.y) == 0 ? 0 : size.height % tjMCUHeight[sampling];
    return size.width > 0 && size.height > 0 ? std::optional(size) : std::nullopt;
}

QByteArray transformedJpeg(const QByteArray& file, Orientation orientation, const JpegStyle& style,
                           const WriteOptions& options,
                           const std::function<void()>& onIrregularity) {
    // In the order of the orientations' numbers.
    constexpr std::array operations{TJXOP_NONE,      TJXOP_HFLIP, TJXOP_ROT180,     TJXOP_VFLIP,
                                    TJXOP_TRANSPOSE, TJXOP_ROT90, TJXOP_TRANSVERSE, TJXOP_ROT270};
    tjtransform transform{};
    transform.op = operations.at(static_cast<int>(orientation) - 1);
    transform.options =
        TJXOPT_TRIM | TJXOPT_COPYNONE | (style.progressive ? TJXOPT_PROGRESSIVE : 0);
    std::optional<OptimizingCoder> coder;
#ifdef TJXOPT_OPTIMIZE
    transform.options |= TJXOPT_OPTIMIZE;
#else
    // The coder needs every table beforehand, and a file may keep some back for its later scans.
    if (!style.progressive &&
        std::ssize(style.tables) == info(readJpegHeader(file).format).channels) {
        coder.emplace(file, orientation).takeBlocksOf(transform);
    }
#endif
    if (!coder) {
        return runTransform(file, transform, onIrregularity);
    }
    forEachPart(options, 2, [&](int part) {
        if (part == 0) {
            runTransform(file, transform, onIrregularity);
        } else {
            coder->touchRoom();
        }
    });
    return coder->finish();
}

} // namespace turnstone::io
