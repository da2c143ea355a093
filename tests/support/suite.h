// Lets several Qt Test classes share one program.
#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace turnstone::test {

bool addSuite(const char* name, std::function<std::unique_ptr<QObject>()> make);

template <class Suite>
bool addSuite(const char* name) {
    return addSuite(name, [] { return std::make_unique<Suite>(); });
}

/// Runs the suite that the first argument names, and hands the other arguments to Qt Test.
int runSuite(int argc, char** argv);

} // namespace turnstone::test
