#pragma once

#include <stdexcept>
#include <string>

namespace earthmat {

/// Something the user can put right. The message names the place, then the cause.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message) : InputError({}, message) {}
    InputError(const std::string& place, const std::string& cause)
        : std::runtime_error(place.empty() ? cause : place + ": " + cause),
          causeStart_(place.empty() ? 0 : place.size() + 2) {}

    /// The message without the place, for where that is plain to see.
    const char* cause() const noexcept { return what() + causeStart_; }

private:
    std::size_t causeStart_;
};

} // namespace earthmat
