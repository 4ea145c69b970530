#pragma once

#include <initializer_list>
#include <memory>
#include <utility>
#include <vector>

namespace earthmat {

/// An immutable list whose copies share their items, so that a design is cheap to snapshot for undo
/// and safe to hand to another thread.
template <class T>
class SharedList {
public:
    using value_type = T;
    using const_iterator = typename std::vector<T>::const_iterator;

    SharedList() = default;
    SharedList(std::vector<T> items) : items_(std::make_shared<const std::vector<T>>(std::move(items))) {}
    SharedList(std::initializer_list<T> items) : SharedList(std::vector<T>(items)) {}

    const std::vector<T>& items() const {
        static const std::vector<T> none;
        return items_ ? *items_ : none;
    }
    const_iterator begin() const { return items().begin(); }
    const_iterator end() const { return items().end(); }
    std::size_t size() const { return items().size(); }
    bool empty() const { return items().empty(); }
    const T& operator[](std::size_t index) const { return items()[index]; }

    /// Replaces this list by a copy that `change` has worked on. Other holders keep the old one.
    template <class Change>
    void edit(Change change) {
        std::vector<T> copy = items();
        change(copy);
        *this = SharedList(std::move(copy));
    }

    void append(T item) {
        edit([&](std::vector<T>& list) { list.push_back(std::move(item)); });
    }

    bool operator==(const SharedList& other) const {
        return items_ == other.items_ || items() == other.items();
    }

private:
    std::shared_ptr<const std::vector<T>> items_;
};

} // namespace earthmat
