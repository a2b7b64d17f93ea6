// Random problems of one size. Small ones come in numbers, so that the branch predictor cannot learn them.
#pragma once

#include "harness.h"

#include <algorithm>

// The entries may be real or complex.
template <class Entry> struct Batch {
    // All the problems, in the form that one contender takes.
    using Input = std::vector<Entry>;

    const size_t size;
    const int count;
    Input original, stored, outputs;
    std::vector<int> status;
    // The problem that is being laid out, solved or checked.
    int current = 0;

    explicit Batch(size_t size, size_t output_size = 0)
        : size(size), count(std::clamp<size_t>(40000 / size, 1, 256)), original(size * count), outputs(output_size * count),
          status(count)
    {
        using Real = decltype(std::abs(Entry()));
        const Vector parts = uniform(original.size() * sizeof(Entry) / sizeof(Real), -1, 1);
        std::copy(parts.begin(), parts.end(), reinterpret_cast<Real *>(original.data()));
    }

    // The current problem's share of an array that serves them all.
    template <class Array> auto part(Array &all) const { return all.data() + all.size() / count * current; }
    const Entry *given() const { return part(original); }
    Entry *output() { return part(outputs); }

    template <class Change> Input edited(Input input, Change change)
    {
        for (current = 0; current < count; current++)
            change(part(input));
        return input;
    }

    // `fill` gets so many zeros for each problem.
    template <class Fill> Input laid_out(size_t length, Fill fill) { return edited(Input(length * count), fill); }

    // `prepare` fills `stored`; `solve` takes a problem from there and its status; `right` takes what it left there.
    template <class Solve, class Right>
    Contender contender(const std::string &name, std::function<void()> prepare, Solve solve, Right right)
    {
        auto run = [this, solve] {
            const size_t length = stored.size() / count;
            for (current = 0; current < count; current++)
                solve(&stored[current * length], &status[current]);
        };
        auto check = [this, name, right] {
            for (current = 0; current < count; current++) {
                if (status[current] != 0)
                    fail(name + " gave the code " + std::to_string(status[current]));
                if (!right(part(stored)))
                    return false;
            }
            return true;
        };
        auto reset = [this, prepare] {
            prepare();
            // No answer may pass for the other contender's.
            std::fill(outputs.begin(), outputs.end(), Entry());
        };
        return {name, run, check, reset};
    }

    // The input must outlive the contender.
    template <class Solve, class Right> Contender contender(const std::string &name, const Input &input, Solve solve, Right right)
    {
        return contender(name, [this, &input] { stored = input; }, solve, right);
    }
};
