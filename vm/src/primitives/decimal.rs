//! Ratios and decimal places of numbers whose parts fit in a word, which money nearly always does.

use num_integer::Integer;
use tool_image::{ArrayKind, Layout, Oop};
use tool_system::Values;

use crate::primitive::Outcome;
use crate::{Trap, Vm, known};

/// The quotient of two integers, in lowest terms.
pub(super) fn ratio(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (top, bottom) = (vm.i64(args[0])?, vm.i64(args[1])?);
    if bottom == 0 || top == i64::MIN || bottom == i64::MIN {
        return Err(Trap::Fail);
    }
    let divisor = (top % bottom).gcd(&bottom) * bottom.signum();
    let parts = [vm.new_i64(top / divisor)?, vm.new_i64(bottom / divisor)?];
    if divisor == bottom {
        return Ok(parts[0]);
    }
    let fraction = vm.memory.allocate(known::FRACTION, Layout { fields: 2, array: ArrayKind::None }, 0)?;
    vm.set_fields(fraction, &[(0, parts[0]), (1, parts[1])]).map(|()| fraction)
}

/// The exact value, rounded to so many places. Halves round away from zero.
pub(super) fn print_with_places(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let places = Some(vm.size(args[1])?).filter(|&places| places <= 18).ok_or(Trap::Fail)?;
    let number = if vm.shape_of(args[0])? == known::SCALED_DECIMAL { vm.field(args[0], 0)? } else { args[0] };
    let (is_negative, top, bottom) = exact_parts(vm, number)?.ok_or(Trap::Fail)?;
    let twice = 2 * u128::from(top) * u128::from(10u64.pow(places as u32));
    let scaled = match (u64::try_from(twice), u64::try_from(bottom)) {
        // Dividing words is several times as quick.
        (Ok(twice), Ok(bottom)) => u128::from(twice / bottom),
        _ => twice / bottom,
    };
    let (mut buffer, mut text) = (itoa::Buffer::new(), String::with_capacity(64));
    let digits = buffer.format(scaled.div_ceil(2));
    let (whole, fraction) = digits.split_at(digits.len().saturating_sub(places));
    text.extend([
        if is_negative && scaled > 0 { "-" } else { "" },
        if whole.is_empty() { "0" } else { whole },
    ]);
    if places > 0 {
        text.extend([".", &"000000000000000000"[fraction.len()..places], fraction]);
    }
    vm.new_string(&text)
}

/// The sign, numerator and denominator.
fn exact_parts(vm: &mut Vm, number: Oop) -> Result<Option<(bool, u64, u128)>, Trap> {
    let (top, bottom) = match vm.shape_of(number)? {
        known::FLOAT => {
            let (mantissa, exponent, sign) = num_traits::Float::integer_decode(vm.float(number)?);
            return Ok(match exponent {
                // Anything smaller rounds to zero as this does.
                ..=0 => Some((sign < 0, mantissa, 1 << exponent.unsigned_abs().min(127))),
                1..=10 => Some((sign < 0, mantissa << exponent, 1)),
                _ => None,
            });
        }
        known::FRACTION => (vm.field(number, 0)?, vm.field(number, 1)?),
        _ => (number, Oop::small(1)),
    };
    let (top, bottom) = (vm.i64(top)?, vm.i64(bottom)?);
    Ok((bottom > 0).then(|| (top < 0, top.unsigned_abs(), bottom as u128)))
}
