//! Family 21: IEEE 754 doubles, and random ones.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, ToPrimitive, Zero};
use tool_image::Oop;

use super::integer;
use crate::hash;
use crate::primitive::{Outcome, Primitive};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "add", 1, |vm, args| combine(vm, args, |a, b| Some(a + b))),
    Primitive::new(2, "subtract", 1, |vm, args| combine(vm, args, |a, b| Some(a - b))),
    Primitive::new(3, "multiply", 1, |vm, args| combine(vm, args, |a, b| Some(a * b))),
    Primitive::new(4, "divide", 1, |vm, args| combine(vm, args, |a, b| (b != 0.0).then(|| a / b))),
    Primitive::new(5, "less", 1, |vm, args| compare(vm, args, f64::lt)),
    Primitive::new(6, "greater", 1, |vm, args| compare(vm, args, f64::gt)),
    Primitive::new(7, "less or equal", 1, |vm, args| compare(vm, args, f64::le)),
    Primitive::new(8, "greater or equal", 1, |vm, args| compare(vm, args, f64::ge)),
    Primitive::new(9, "equal", 1, |vm, args| compare(vm, args, f64::eq)),
    Primitive::new(10, "from bits", 1, from_bits),
    Primitive::new(11, "from ratio", 2, from_ratio),
    Primitive::new(12, "truncated", 0, |vm, args| to_integer(vm, args, f64::trunc)),
    Primitive::new(13, "floor", 0, |vm, args| to_integer(vm, args, f64::floor)),
    Primitive::new(14, "rounded", 0, |vm, args| to_integer(vm, args, f64::round)),
    Primitive::new(15, "integer part", 0, |vm, args| apply(vm, args, f64::trunc)),
    Primitive::new(16, "bits", 0, bits),
    Primitive::new(17, "print", 0, print),
    Primitive::new(18, "parse", 0, parse),
    Primitive::new(19, "random", 1, random),
    Primitive::new(20, "sqrt", 0, |vm, args| apply(vm, args, f64::sqrt)),
    Primitive::new(21, "exp", 0, |vm, args| apply(vm, args, f64::exp)),
    Primitive::new(22, "ln", 0, |vm, args| apply(vm, args, f64::ln)),
    Primitive::new(23, "log10", 0, |vm, args| apply(vm, args, f64::log10)),
    Primitive::new(24, "log2", 0, |vm, args| apply(vm, args, f64::log2)),
    Primitive::new(25, "sin", 0, |vm, args| apply(vm, args, f64::sin)),
    Primitive::new(26, "cos", 0, |vm, args| apply(vm, args, f64::cos)),
    Primitive::new(27, "tan", 0, |vm, args| apply(vm, args, f64::tan)),
    Primitive::new(28, "asin", 0, |vm, args| apply(vm, args, f64::asin)),
    Primitive::new(29, "acos", 0, |vm, args| apply(vm, args, f64::acos)),
    Primitive::new(30, "atan", 0, |vm, args| apply(vm, args, f64::atan)),
    Primitive::new(31, "sinh", 0, |vm, args| apply(vm, args, f64::sinh)),
    Primitive::new(32, "cosh", 0, |vm, args| apply(vm, args, f64::cosh)),
    Primitive::new(33, "tanh", 0, |vm, args| apply(vm, args, f64::tanh)),
    Primitive::new(34, "atan2", 1, |vm, args| combine(vm, args, |y, x| Some(y.atan2(x)))),
    Primitive::new(35, "power", 1, |vm, args| combine(vm, args, power)),
    Primitive::new(36, "floored remainder", 1, |vm, args| rest(vm, args, remainder)),
    Primitive::new(37, "floored quotient", 1, |vm, args| quotient(vm, args, crosses_zero)),
    Primitive::new(38, "quotient", 1, |vm, args| quotient(vm, args, |_, _| false)),
    Primitive::new(39, "remainder", 1, |vm, args| rest(vm, args, |a, b| (b != 0.0).then(|| a % b + 0.0))),
];

/// A numeral in base ten: a Float if it has a point or an exponent, and otherwise an Integer.
fn parse(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let text = vm.text(args[0])?;
    if !text.contains(['.', 'e', 'E']) {
        return integer::from_text(vm, &text, 10);
    }
    vm.new_float(text.parse().ok().filter(|value: &f64| value.is_finite()).ok_or(Trap::Fail)?)
}

#[inline]
fn combine(vm: &mut Vm, args: &[Oop], operation: impl Fn(f64, f64) -> Option<f64>) -> Outcome {
    let result = operation(vm.float(args[0])?, vm.float(args[1])?);
    vm.new_float(result.ok_or(Trap::Fail)?)
}

#[inline]
fn compare(vm: &mut Vm, args: &[Oop], test: impl Fn(&f64, &f64) -> bool) -> Outcome {
    Ok(Oop::boolean(test(&vm.float(args[0])?, &vm.float(args[1])?)))
}

/// Fails outside the function's domain.
#[inline]
fn apply(vm: &mut Vm, args: &[Oop], function: impl Fn(f64) -> f64) -> Outcome {
    let argument = vm.float(args[0])?;
    let result = function(argument);
    if result.is_nan() && !argument.is_nan() { Err(Trap::Fail) } else { vm.new_float(result) }
}

/// A SmallInteger is exactly a Float, and is the usual divisor.
fn division_operands(vm: &mut Vm, args: &[Oop]) -> Result<(f64, f64), Trap> {
    Ok((vm.float(args[0])?, args[1].as_int().map_or_else(|| vm.float(args[1]), |it| Ok(it.into()))?))
}

fn rest(vm: &mut Vm, args: &[Oop], operation: impl Fn(f64, f64) -> Option<f64>) -> Outcome {
    let (dividend, divisor) = division_operands(vm, args)?;
    vm.new_float(operation(dividend, divisor).ok_or(Trap::Fail)?)
}

fn remainder(dividend: f64, divisor: f64) -> Option<f64> {
    let rest = dividend % divisor;
    (divisor != 0.0).then_some(if crosses_zero(rest, divisor) { rest + divisor } else { rest + 0.0 })
}

/// Whether the floored quotient is one below the truncated one, which left `rest`.
fn crosses_zero(rest: f64, divisor: f64) -> bool {
    rest != 0.0 && (rest < 0.0) != (divisor < 0.0)
}

/// The exact integer that goes with a remainder. Plain division could round up to the next one.
fn quotient(vm: &mut Vm, args: &[Oop], is_one_less: impl Fn(f64, f64) -> bool) -> Outcome {
    /// Below this, two roundings cannot move a whole number by a half.
    const SAFE: f64 = (1u64 << 50) as f64;
    let (dividend, divisor) = division_operands(vm, args)?;
    let rest = dividend % divisor;
    let (near, less) = (((dividend - rest) / divisor).round(), i64::from(is_one_less(rest, divisor)));
    if near.abs() < SAFE {
        return vm.new_i64(near as i64 - less);
    }
    let exact = |value| BigRational::from_float(value).ok_or(Trap::Fail);
    let (dividend, divisor) = (exact(dividend)?, exact(divisor)?);
    if divisor.is_zero() {
        return Err(Trap::Fail);
    }
    vm.new_integer(&((dividend / divisor).to_integer() - less))
}

fn power(base: f64, exponent: f64) -> Option<f64> {
    let result = base.powf(exponent);
    let undefined = result.is_nan() && !base.is_nan() && !exponent.is_nan();
    (!(undefined || base == 0.0 && exponent < 0.0)).then_some(result)
}

#[inline]
fn to_integer(vm: &mut Vm, args: &[Oop], round: impl Fn(f64) -> f64) -> Outcome {
    let whole = round(vm.float(args[0])?);
    match whole.to_i64() {
        Some(word) => vm.new_i64(word),
        None => vm.new_integer(&BigInt::from_f64(whole).ok_or(Trap::Fail)?),
    }
}

fn from_bits(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let bits = vm.integer(args[1])?.to_u64().ok_or(Trap::Fail)?;
    vm.new_float(f64::from_bits(bits))
}

fn bits(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let bits = vm.float(args[0])?.to_bits();
    vm.new_integer(&bits.into())
}

fn from_ratio(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (numerator, denominator) = (vm.integer(args[1])?, vm.integer(args[2])?);
    if denominator.is_zero() {
        return Err(Trap::Fail);
    }
    vm.new_float(BigRational::new_raw(numerator, denominator).to_f64().ok_or(Trap::Fail)?)
}

fn print(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let value = vm.float(args[0])?;
    match tool_system::float_text(value) {
        Some(text) => vm.new_string(&text),
        None if value.is_nan() => vm.new_string("Float nan"),
        None => vm.new_string(if value > 0.0 { "Float infinity" } else { "Float negativeInfinity" }),
    }
}

/// Steps SplitMix64. The state is eight bytes, or nil for this run's own.
fn random(vm: &mut Vm, args: &[Oop]) -> Outcome {
    const GAMMA: u64 = 0x9E37_79B9_7F4A_7C15;
    let state = if args[1].is_nil() {
        let state = vm.random.get_or_insert_with(entropy);
        *state = state.wrapping_add(GAMMA);
        *state
    } else {
        let bytes = vm.bytes(args[1])?.try_into().map_err(|_| Trap::Fail)?;
        let state = u64::from_le_bytes(bytes).wrapping_add(GAMMA);
        for (index, byte) in state.to_le_bytes().into_iter().enumerate() {
            vm.memory.set_element(args[1], index, Oop::small(byte.into()))?;
        }
        state
    };
    vm.new_float((hash::scramble(state) >> 11) as f64 / (1u64 << 53) as f64)
}

fn entropy() -> u64 {
    std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), 0)
}
