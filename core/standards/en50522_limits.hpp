#pragma once

#include "core/model/criteria.hpp"
#include "core/model/design.hpp"

// Durations are in seconds, voltages in volts and resistances in ohms.

namespace earthmat::en50522 {

/// UTp, by Table B.3.
double bareTouchLimit(double duration);

/// IB, in amperes, by Table B.1.
double bodyCurrent(double duration);

/// ZT, by Table B.2.
double bodyImpedance(double touchVoltage);

/// Where the additional resistance counts, as a sentence.
Message whereCredited(const Design& design);

/// UvTp, with the resistance of footwear and ground.
double touchLimit(double duration, double additional, CreditMethod method);

/// The 2022 edition, read second-hand.
namespace of2022 {

/// UTp, by Table B.4.
double bareTouchLimit(double duration);
double bodyCurrent(double duration);
double touchLimit(double duration, double additional);
double stepLimit(double duration);

} // namespace of2022

} // namespace earthmat::en50522
