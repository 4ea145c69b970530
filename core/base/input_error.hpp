#pragma once

#include <stdexcept>
#include <string>

namespace earthmat {

/// Something the user can put right. The message names the place, then the cause.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message) : std::runtime_error(message) {}
    InputError(const std::string& place, const std::string& cause)
        : std::runtime_error(place.empty() ? cause : place + ": " + cause) {}
};

} // namespace earthmat
