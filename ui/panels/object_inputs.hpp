#pragma once

#include "ui/panels/form.hpp"

// Inputs that stand for one value in each of several objects.

namespace earthmat {

/// Called with each value that an input stands for, to read it or to set it.
template <class T>
using Visitor = std::function<void(T&)>;

/// Calls the visitor with each such value in a design.
template <class T>
using Finder = std::function<void(Design&, const Visitor<T>&)>;

/// The finder for one member of the chosen objects of one kind.
template <class Object, class T>
Finder<T> memberOf(const ObjectIds& ids, T Object::*member) {
    return [ids, member](Design& design, const Visitor<T>& visit) {
        editObjects(design, ids, [&](auto& object) {
            if constexpr (std::is_same_v<decltype(object), Object&>)
                visit(object.*member);
        });
    };
}

/// All that any of the finders finds.
template <class T>
Finder<T> anyOf(std::vector<Finder<T>> finders) {
    return [finders = std::move(finders)](Design& design, const Visitor<T>& visit) {
        for (const Finder<T>& find : finders)
            find(design, visit);
    };
}

/// The numbers that `pick(value, visitor)` finds within what another finder finds.
template <class T, class Pick>
Finder<double> within(Finder<T> outer, Pick pick) {
    return [outer = std::move(outer), pick](Design& design, const Visitor<double>& visit) {
        outer(design, [&](T& value) { pick(value, visit); });
    };
}

/// The value that all have, if they agree.
template <class T>
std::optional<T> sharedValue(Design design, const Finder<T>& find) {
    std::optional<T> first;
    bool agree = true;
    find(design, [&](T& value) {
        if (!first)
            first = value;
        agree = agree && value == *first;
    });
    return agree ? first : std::nullopt;
}

inline NumberInput sharedNumber(Caption caption, Range range, const Finder<double>& find,
                                bool millimetres = false) {
    return {std::move(caption), range, [find](const Design& design) { return sharedValue(design, find); },
            [find](Design& design, std::optional<double> value) {
                find(design, [&](double& number) { number = value.value(); });
            },
            millimetres};
}

} // namespace earthmat
