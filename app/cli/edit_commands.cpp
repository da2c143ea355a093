#include "app/cli/commands.h"

namespace turnstone::cli {
namespace {

void editOne(const Arguments& arguments, const app::Edit& edit, Console& console) {
    const std::filesystem::path& output = arguments.files()[1];
    // Standard output has no name to tell a format by, so by default it gets the source's.
    std::optional<io::Destination> destination;
    if (!io::isStandardStream(output) || arguments.has(Option::Format)) {
        destination = arguments.destination(output);
    }
    const io::WriteOptions writing = arguments.writing();
    editFile(
        arguments.files()[0], arguments.reading(), arguments.page(), edit,
        [&](io::FileFormat source) {
            return destination.value_or(io::Destination{output, source, writing});
        },
        arguments.execution(), console);
}

} // namespace

void editFile(const std::filesystem::path& input, const io::ReadOptions& reading,
              std::optional<int> page, const app::Edit& edit,
              const std::function<io::Destination(io::FileFormat)>& destinationFor,
              const Execution& execution, Console& console) {
    std::optional<io::ImageFile> file;
    about("read", input, [&] { file.emplace(input); });
    const io::Destination destination = destinationFor(file->format());
    app::Saved saved;
    // Pages are read as they are written, so a failure may be either file's.
    about("make", destination.path.native() + " from " + input.native(),
          [&] { saved = app::saveEdited(*file, page, reading, edit, destination, execution); });
    console.wrote(destination.path, saved.done, saved.notices);
}

void runRotate(const Arguments& arguments, Console& console) {
    editOne(arguments, arguments.edit(), console);
}

void runFlip(const Arguments& arguments, Console& console) {
    const QString axis = arguments.text(Option::Axis);
    if (axis != "left-right" && axis != "top-bottom") {
        throw arguments.badValue(Option::Axis, "left-right or top-bottom");
    }
    editOne(arguments,
            {axis == "left-right" ? Orientation::FlipLeftRight : Orientation::FlipTopBottom},
            console);
}

} // namespace turnstone::cli
