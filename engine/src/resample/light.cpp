#include "resample/light.h"

#include <cmath>
#include <vector>

namespace turnstone {
namespace {

double toLight(double value) {
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
}

double fromLight(double light) {
    return light <= 0.0031308 ? light * 12.92 : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
}

std::vector<float> tabulate(int count, int indexOfOne, double (*function)(double)) {
    std::vector<float> table(count);
    for (int i = 0; i < count; ++i) {
        table[i] = static_cast<float>(function(static_cast<double>(i) / indexOfOne));
    }
    return table;
}

} // namespace

std::span<const float> lightOfLevels(int bitsPerSample) {
    if (bitsPerSample == 8) {
        static const std::vector<float> shallow = tabulate(256, 255, toLight);
        return shallow;
    }
    static const std::vector<float> deep = tabulate(65536, 65535, toLight);
    return deep;
}

std::span<const float> valuesOfLightRoots() {
    static const std::vector<float> table = tabulate(
        lightRootSteps + 2, lightRootSteps, [](double root) { return fromLight(root * root); });
    return table;
}

} // namespace turnstone
