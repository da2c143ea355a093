// CMYK is stored inverted, as Adobe's programs began and all now expect.
#include "app/io/jpeg/jpeg_pixels.h"

#include "app/io/jpeg/jpeg_session.h"

namespace turnstone::io {
namespace {

JpegStyle::Table stepsOf(const JQUANT_TBL& table) {
    JpegStyle::Table steps{};
    std::ranges::transform(table.quantval, steps.begin(),
                           [](unsigned step) { return std::max(step, 1U); });
    return steps;
}

JpegStyle styleOf(const jpeg_decompress_struct& state) {
    JpegStyle style{.progressive = state.progressive_mode != 0};
    const std::span channels(state.comp_info, state.num_components);
    if (channels.size() > 1) {
        style.lumaPerChroma = {state.max_h_samp_factor / channels[1].h_samp_factor,
                               state.max_v_samp_factor / channels[1].v_samp_factor};
    }
    for (const jpeg_component_info& channel : channels) {
        if (channel.quant_tbl_no >= NUM_QUANT_TBLS || !state.quant_tbl_ptrs[channel.quant_tbl_no]) {
            break;
        }
        style.tables.push_back(stepsOf(*state.quant_tbl_ptrs[channel.quant_tbl_no]));
    }
    return style;
}

/// Whether the scans so far have given every channel all of its detail.
bool hasAllScans(const jpeg_decompress_struct& state) {
    for (int channel = 0; channel < state.num_components; ++channel) {
        if (state.comp_info[channel].quant_table == nullptr ||
            (state.coef_bits != nullptr &&
             std::ranges::count(state.coef_bits[channel], 0) != DCTSIZE2)) {
            return false;
        }
    }
    return true;
}

void setStyle(jpeg_compress_struct& state, const JpegStyle& style) {
    for (int channel = 0; channel < state.num_components; ++channel) {
        const JpegStyle::Table& table = style.tables[channel];
        const auto slot =
            static_cast<int>(std::ranges::find(style.tables, table) - style.tables.begin());
        jpeg_add_quant_table(&state, slot, table.data(), 100, FALSE);
        state.comp_info[channel].quant_tbl_no = slot;
    }
    if (state.jpeg_color_space == JCS_YCbCr) {
        state.comp_info[0].h_samp_factor = style.lumaPerChroma.width;
        state.comp_info[0].v_samp_factor = style.lumaPerChroma.height;
    }
    if (style.progressive) {
        jpeg_simple_progression(&state);
    }
}

} // namespace

std::array<JpegStyle::Table, 2> standardJpegTables(int quality) {
    JpegSession<jpeg_compress_struct> session({});
    session.guard.run([&] { jpeg_set_quality(&session.state, quality, TRUE); });
    return {stepsOf(*session.state.quant_tbl_ptrs[0]), stepsOf(*session.state.quant_tbl_ptrs[1])};
}

JpegStyle readJpegTables(const QByteArray& stream) {
    JpegSession<jpeg_decompress_struct> session({});
    session.guard.run([&] {
        jpeg_mem_src(&session.state, unsignedBytes(stream), stream.size());
        jpeg_read_header(&session.state, FALSE);
    });
    JpegStyle style;
    for (const JQUANT_TBL* table : session.state.quant_tbl_ptrs) {
        if (table) {
            style.tables.push_back(stepsOf(*table));
        }
    }
    return style;
}

PageInfo readJpegHeader(const QByteArray& file) {
    JpegSession<jpeg_decompress_struct> session({});
    session.readHeader(file);
    const jpeg_decompress_struct& state = session.state;
    if (state.data_precision != 8) {
        throw FileError(Text::tr("%1-bit JPEG is not supported").arg(state.data_precision));
    }
    if (state.out_color_space == JCS_UNKNOWN) {
        throw FileError(Text::tr("images with %1 channels of this kind are not supported")
                            .arg(state.num_components));
    }
    return {sizeFromFile(state.image_width, state.image_height),
            state.num_components == 1   ? PixelFormat::Grey8
            : state.num_components == 3 ? PixelFormat::Rgb8
                                        : PixelFormat::Cmyk8,
            {},
            {.jpeg = styleOf(state)}};
}

Notices decodeJpeg(const QByteArray& file, JpegEnding ending, MutableImageView image,
                   const std::stop_token& stop) {
    JpegSession<jpeg_decompress_struct> session(stop);
    session.readHeader(file);
    session.ending = ending;
    session.guard.run([&] { jpeg_start_decompress(&session.state); });
    // Arithmetic coding gives no sign of where its data should have ended.
    if (ending == JpegEnding::Supplied &&
        (session.state.arith_code != 0 || !hasAllScans(session.state))) {
        throw truncatedFile();
    }
    session.guard.run([&] {
        for (int y = 0; y < image.size.height; ++y) {
            JSAMPROW row = image.row(y);
            jpeg_read_scanlines(&session.state, &row, 1);
            if (image.format == PixelFormat::Cmyk8) {
                invertBytes(rowOf(image, y));
            }
        }
        jpeg_finish_decompress(&session.state);
    });
    return session.notices;
}

QByteArray encodedJpeg(ImageView image, const JpegStyle& style, const std::stop_token& stop) {
    const bool isCmyk = image.format == PixelFormat::Cmyk8;
    JpegOutput output;
    JpegSession<jpeg_compress_struct> session(stop);
    jpeg_compress_struct& state = session.state;
    state.dest = &output;
    state.image_width = image.size.width;
    state.image_height = image.size.height;
    state.input_components = info(image.format).channels;
    state.in_color_space = isCmyk                              ? JCS_CMYK
                           : image.format == PixelFormat::Rgb8 ? JCS_RGB
                                                               : JCS_GRAYSCALE;
    std::vector<JSAMPLE> row(rowOf(image, 0).size());
    session.guard.run([&] {
        jpeg_set_defaults(&state);
        setStyle(state, style);
        jpeg_start_compress(&state, TRUE);
        for (int y = 0; y < image.size.height; ++y) {
            std::ranges::copy(rowOf(image, y), row.begin());
            if (isCmyk) {
                invertBytes(row);
            }
            JSAMPROW start = row.data();
            jpeg_write_scanlines(&state, &start, 1);
        }
        jpeg_finish_compress(&state);
    });
    return output.bytes;
}

} // namespace turnstone::io
