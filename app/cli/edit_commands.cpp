#include "app/cli/commands.h"
#include "app/cli/guards.h"

namespace turnstone::cli {
namespace {

void editOne(const Arguments& arguments, const app::Edit& edit, Console& console) {
    const DestinationFor output = arguments.output();
    editFile(arguments.files()[0], arguments.reading(), arguments.page(), edit, output,
             arguments.execution(), console);
}

} // namespace

void editFile(const std::filesystem::path& input, const io::ReadOptions& reading,
              std::optional<int> page, const app::Edit& edit, const DestinationFor& destinationFor,
              const Execution& execution, Console& console) {
    std::optional<io::ImageFile> file;
    about("read", input, [&] { file.emplace(input); });
    const io::Destination destination = destinationFor(file->format());
    if (page) {
        refuseToLosePages(input, file->pageCount(), destination.path);
    }
    console.notices(destination.path, idleSavingOptions(destination));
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
