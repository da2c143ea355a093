#include "tests/support/suite.h"

#include <QTest>

#include <iostream>
#include <map>
#include <string>

namespace turnstone::test {
namespace {

auto& suites() {
    static std::map<std::string, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

} // namespace

bool addSuite(const char* name, std::function<std::unique_ptr<QObject>()> make) {
    return suites().emplace(name, std::move(make)).second;
}

int runSuite(int argc, char** argv) {
    const auto suite = suites().find(argc > 1 ? argv[1] : "");
    if (suite == suites().end()) {
        std::cerr << "Name a suite:";
        for (const auto& entry : suites()) {
            std::cerr << ' ' << entry.first;
        }
        std::cerr << '\n';
        return 2;
    }
    return QTest::qExec(suite->second().get(), argc - 1, argv + 1);
}

} // namespace turnstone::test
