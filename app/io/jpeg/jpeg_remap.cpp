// Turns and flips a JPEG without loss, by moving its blocks of cosine coefficients. Transposing a
// block transposes its coefficients, and mirroring it negates those of odd frequency.
#include "app/io/jpeg/jpeg.h"
#include "app/io/jpeg/jpeg_metadata.h"
#include "app/io/metadata/exif.h"

namespace turnstone::io {
namespace {

/// An orientation as it looks from the source: which of its axes are mirrored, before any swap.
struct BlockMoves {
    bool transposes;
    bool mirrorsX;
    bool mirrorsY;

    explicit BlockMoves(Orientation orientation) {
        const Point corner = orientedPoint({0, 0}, {1, 2}, orientation);
        transposes = orientedSize({1, 2}, orientation) != Size{1, 2};
        mirrorsX = (transposes ? corner.y : corner.x) != 0;
        mirrorsY = (transposes ? corner.x : corner.y) != 0;
    }
};

/// A part-filled block can only lie at the right or the bottom.
bool gridAllows(const jpeg_decompress_struct& state, BlockMoves moves) {
    const bool isGrey = state.num_components == 1;
    const int unitWidth = DCTSIZE * (isGrey ? 1 : state.max_h_samp_factor);
    const int unitHeight = DCTSIZE * (isGrey ? 1 : state.max_v_samp_factor);
    return (!moves.mirrorsX || state.image_width % unitWidth == 0) &&
           (!moves.mirrorsY || state.image_height % unitHeight == 0);
}

Size blocksOf(const jpeg_component_info& component) {
    return sizeFromFile(component.width_in_blocks, component.height_in_blocks);
}

jvirt_barray_ptr requestBlocks(j_common_ptr state, const jpeg_component_info& component,
                               BlockMoves moves) {
    const auto wholeUnits = [](int blocks, int unit) { return (blocks + unit - 1) / unit * unit; };
    const Size blocks{wholeUnits(blocksOf(component).width, component.h_samp_factor),
                      wholeUnits(blocksOf(component).height, component.v_samp_factor)};
    const Size size = moves.transposes ? blocks.transposed() : blocks;
    return state->mem->request_virt_barray(state, JPOOL_IMAGE, TRUE, size.width, size.height,
                                           MAX_SAMP_FACTOR);
}

void moveBlock(const JCOEF* from, JCOEF* to, BlockMoves moves) {
    for (int v = 0; v < DCTSIZE; ++v) {
        for (int u = 0; u < DCTSIZE; ++u) {
            const bool negates = (moves.mirrorsX && u % 2 == 1) != (moves.mirrorsY && v % 2 == 1);
            const JCOEF value = from[v * DCTSIZE + u];
            to[moves.transposes ? u * DCTSIZE + v : v * DCTSIZE + u] =
                static_cast<JCOEF>(negates ? -value : value);
        }
    }
}

void moveBlocks(j_common_ptr state, jvirt_barray_ptr from, Size blocks, jvirt_barray_ptr to,
                BlockMoves moves) {
    const Size size = moves.transposes ? blocks.transposed() : blocks;
    for (int y = 0; y < size.height; ++y) {
        JBLOCKROW row = *state->mem->access_virt_barray(state, to, y, 1, TRUE);
        for (int x = 0; x < size.width; ++x) {
            const Position at = moves.transposes ? Position{y, x} : Position{x, y};
            JBLOCKROW source = *state->mem->access_virt_barray(
                state, from, moves.mirrorsY ? blocks.height - 1 - at.y : at.y, 1, FALSE);
            moveBlock(source[moves.mirrorsX ? blocks.width - 1 - at.x : at.x], row[x], moves);
        }
    }
}

void transposeParameters(jpeg_compress_struct& state) {
    std::swap(state.image_width, state.image_height);
    for (jpeg_component_info& component : std::span(state.comp_info, state.num_components)) {
        std::swap(component.h_samp_factor, component.v_samp_factor);
    }
    for (JQUANT_TBL* table : state.quant_tbl_ptrs) {
        for (int v = 0; table != nullptr && v < DCTSIZE; ++v) {
            for (int u = 0; u < v; ++u) {
                std::swap(table->quantval[v * DCTSIZE + u], table->quantval[u * DCTSIZE + v]);
            }
        }
    }
}

} // namespace

bool remapJpeg(QIODevice& source, const ReadOptions& options, Orientation orientation,
               const Sink& sink, const std::function<void(Metadata&, Size)>& prepare) {
    JpegInput input(source, sink.options.stop);
    jpeg_decompress_struct& from = input.state;
    Metadata metadata = readJpegMetadata(input);
    orientation = combine(Exif(metadata.exif).orientation(), orientation);
    const BlockMoves moves(orientation);
    if (!gridAllows(from, moves)) {
        return false;
    }
    // The blocks take about as much memory as pixels would, so the same limits hold.
    const Size size = input.allocate(options).size();

    auto* memory = reinterpret_cast<j_common_ptr>(&from);
    std::array<jvirt_barray_ptr, MAX_COMPONENTS> moved{};
    input.guard.run([&] {
        for (int i = 0; i < from.num_components; ++i) {
            moved[i] = requestBlocks(memory, from.comp_info[i], moves);
        }
        const jvirt_barray_ptr* stored = jpeg_read_coefficients(&from);
        for (int i = 0; i < from.num_components; ++i) {
            moveBlocks(memory, stored[i], blocksOf(from.comp_info[i]), moved[i], moves);
        }
    });
    sink.notices += input.notices;
    metadata.orient(orientation);
    prepare(metadata, orientedSize(size, orientation));

    JpegOutput output(sink);
    jpeg_compress_struct& to = output.state;
    output.guard.run([&] {
        jpeg_copy_critical_parameters(&from, &to);
        to.optimize_coding = TRUE;
        if (from.progressive_mode != 0) {
            jpeg_simple_progression(&to);
        }
    });
    if (to.num_components == 1) {
        to.comp_info[0].h_samp_factor = to.comp_info[0].v_samp_factor = 1;
    }
    if (moves.transposes) {
        transposeParameters(to);
    }
    setJpegResolution(output, metadata.resolution, sink.notices);
    output.guard.run([&] { jpeg_write_coefficients(&to, moved.data()); });
    writeJpegSegments(output, metadata, sink.notices);
    output.guard.run([&] { jpeg_finish_compress(&to); });
    return true;
}

} // namespace turnstone::io
