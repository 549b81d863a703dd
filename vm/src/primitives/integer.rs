//! Family 20: integers of any size. Each operation tries 64 bits before it allocates a `BigInt`.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};
use tool_image::Oop;

use super::aside::aside;
use crate::hash;
use crate::primitive::{Outcome, Primitive};
use crate::{Trap, Vm};

/// The most bits in an integer's magnitude: about ten million digits.
const MAX_BITS: u64 = 1 << 25;
/// Multiplying or dividing numbers that both have more bits can take longer than Ctrl-C should wait.
const LONG_BITS: u64 = 1 << 18;

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "add", 1, |vm, args| combine(vm, args, i64::checked_add, |_, a, b| Ok(a + b))),
    Primitive::new(2, "subtract", 1, |vm, args| combine(vm, args, i64::checked_sub, |_, a, b| Ok(a - b))),
    Primitive::new(3, "multiply", 1, |vm, args| combine(vm, args, i64::checked_mul, multiply)),
    Primitive::new(4, "floored quotient", 1, |vm, args| {
        divide(vm, args, num_integer::Integer::div_floor, BigInt::div_floor)
    }),
    Primitive::new(5, "floored remainder", 1, |vm, args| divide(vm, args, i64::mod_floor, BigInt::mod_floor)),
    Primitive::new(6, "quotient", 1, |vm, args| divide(vm, args, |a, b| a / b, |a, b| a / b)),
    Primitive::new(7, "remainder", 1, |vm, args| divide(vm, args, |a, b| a % b, |a, b| a % b)),
    Primitive::new(8, "gcd", 1, gcd),
    Primitive::new(9, "power", 1, power),
    Primitive::new(10, "modular power", 2, modular_power),
    Primitive::new(11, "square root", 0, square_root),
    Primitive::new(12, "less", 1, |vm, args| compare(vm, args, Ordering::is_lt)),
    Primitive::new(13, "greater", 1, |vm, args| compare(vm, args, Ordering::is_gt)),
    Primitive::new(14, "less or equal", 1, |vm, args| compare(vm, args, Ordering::is_le)),
    Primitive::new(15, "greater or equal", 1, |vm, args| compare(vm, args, Ordering::is_ge)),
    Primitive::new(16, "equal", 1, |vm, args| compare(vm, args, Ordering::is_eq)),
    Primitive::new(17, "mix hashes", 1, mix_hashes),
    Primitive::new(18, "and", 1, |vm, args| combine(vm, args, |a, b| Some(a & b), |_, a, b| Ok(a & b))),
    Primitive::new(19, "or", 1, |vm, args| combine(vm, args, |a, b| Some(a | b), |_, a, b| Ok(a | b))),
    Primitive::new(20, "xor", 1, |vm, args| combine(vm, args, |a, b| Some(a ^ b), |_, a, b| Ok(a ^ b))),
    Primitive::new(21, "shift", 1, |vm, args| combine(vm, args, shift_word, shift)),
    Primitive::new(22, "high bit", 0, high_bit),
    Primitive::new(23, "as float", 0, as_float),
    Primitive::new(24, "print", 1, print),
    Primitive::new(25, "parse", 1, parse),
    Primitive::new(26, "most bits", 0, |vm, _| vm.new_i64(MAX_BITS as i64)),
    Primitive::new(27, "root", 1, root),
    Primitive::new(28, "ratio", 1, super::decimal::ratio),
    Primitive::new(29, "print with places", 1, super::decimal::print_with_places),
];

/// An optional sign and then digits. Fails on anything else.
pub(super) fn from_text(vm: &mut Vm, text: &str, radix: u32) -> Outcome {
    if let Ok(word) = i64::from_str_radix(text, radix) {
        return vm.new_i64(word);
    }
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(Trap::Fail);
    }
    let digits = digits.trim_start_matches('0');
    check_bits((digits.len().saturating_sub(1) as f64 * f64::from(radix).log2()) as u64)?;
    let digits = digits.as_bytes().to_vec();
    let magnitude = aside(vm, digits.len() as u64 > LONG_BITS / 4, move || from_digits(&digits, radix))?;
    answer(vm, if text.starts_with('-') { -magnitude } else { magnitude })
}

/// Halving keeps a long numeral from taking quadratic time.
fn from_digits(digits: &[u8], radix: u32) -> BigInt {
    if digits.len() <= 4096 {
        return BigInt::parse_bytes(digits, radix).unwrap_or_default();
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    from_digits(high, radix) * BigInt::from(radix).pow(low.len() as u32) + from_digits(low, radix)
}

#[inline]
fn combine(
    vm: &mut Vm,
    args: &[Oop],
    word: impl Fn(i64, i64) -> Option<i64>,
    big: impl Fn(&Vm, BigInt, BigInt) -> Result<BigInt, Trap>,
) -> Outcome {
    if let (Ok(a), Ok(b)) = (vm.i64(args[0]), vm.i64(args[1]))
        && let Some(result) = word(a, b)
    {
        return vm.new_i64(result);
    }
    let (b, a) = (vm.integer(args[1])?, vm.integer(args[0])?);
    let result = big(vm, a, b)?;
    answer(vm, result)
}

fn answer(vm: &mut Vm, result: BigInt) -> Outcome {
    check_bits(result.bits())?;
    vm.new_integer(&result)
}

fn check_bits(bits: u64) -> Result<(), Trap> {
    if bits > MAX_BITS {
        return Err(Trap::signal("LimitExceeded", format!("An integer can have at most {MAX_BITS} bits")));
    }
    Ok(())
}

fn multiply(vm: &Vm, a: BigInt, b: BigInt) -> Result<BigInt, Trap> {
    check_bits((a.bits() + b.bits()).saturating_sub(1))?;
    aside(vm, is_long(&a, &b), move || a * b)
}

fn is_long(a: &BigInt, b: &BigInt) -> bool {
    a.bits() * b.bits() > LONG_BITS * LONG_BITS
}

/// Fails on a zero divisor.
#[inline]
fn divide(
    vm: &mut Vm,
    args: &[Oop],
    word: impl Fn(&i64, &i64) -> i64,
    big: fn(&BigInt, &BigInt) -> BigInt,
) -> Outcome {
    combine(
        vm,
        args,
        |a, b| (b != 0 && a != i64::MIN).then(|| word(&a, &b)),
        |vm, a, b| {
            if b.is_zero() { Err(Trap::Fail) } else { aside(vm, is_long(&a, &b), move || big(&a, &b)) }
        },
    )
}

fn gcd(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let word = |a: i64, b: i64| i64::try_from(a.unsigned_abs().gcd(&b.unsigned_abs())).ok();
    // The crate's binary method takes a step for each bit, so first bring the larger one down.
    combine(vm, args, word, |vm, a, b| {
        let (large, small) = if a.bits() > b.bits() { (a, b) } else { (b, a) };
        if small.is_zero() {
            return Ok(large.abs());
        }
        aside(vm, small.bits() > LONG_BITS / 16, move || {
            let rest = large % &small;
            if rest.is_zero() { small.abs() } else { (small % &rest).gcd(&rest) }
        })
    })
}

/// Fails on a negative exponent.
fn power(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let word = |base: i64, exponent: i64| base.checked_pow(u32::try_from(exponent).ok()?);
    combine(vm, args, word, |vm, base, exponent| {
        if exponent.is_negative() {
            return Err(Trap::Fail);
        }
        if base.bits() <= 1 && !exponent.is_zero() {
            return Ok(if exponent.is_even() { base.abs() } else { base });
        }
        let exponent = exponent.to_u32().unwrap_or(u32::MAX);
        let dropped = base.bits().saturating_sub(64);
        let log = (base.magnitude() >> dropped).to_f64().unwrap_or(1.0).log2() + dropped as f64;
        let bits = (log * f64::from(exponent)) as u64;
        check_bits(bits)?;
        aside(vm, bits > LONG_BITS, move || base.pow(exponent))
    })
}

fn modular_power(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (base, exponent, modulus) = (vm.integer(args[0])?, vm.integer(args[1])?, vm.integer(args[2])?);
    if exponent.is_negative() || modulus.is_zero() {
        return Err(Trap::Fail);
    }
    let may_be_long = exponent.bits().saturating_mul(modulus.bits().pow(2)) > LONG_BITS * LONG_BITS / 8;
    let result = aside(vm, may_be_long, move || base.modpow(&exponent, &modulus))?;
    vm.new_integer(&result)
}

fn square_root(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let value = vm.integer(args[0])?;
    if value.is_negative() {
        return Err(Trap::Fail);
    }
    let root = aside(vm, value.bits() > LONG_BITS / 4, move || value.sqrt())?;
    vm.new_integer(&root)
}

/// Rounded down. Fails on a negative number, and on a degree below one.
fn root(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (value, degree) = (vm.integer(args[0])?, vm.size(args[1])? as u32);
    if value.is_negative() || degree == 0 {
        return Err(Trap::Fail);
    }
    let root = aside(vm, value.bits() > LONG_BITS / 16, move || value.nth_root(degree))?;
    vm.new_integer(&root)
}

#[inline]
fn compare(vm: &mut Vm, args: &[Oop], test: impl Fn(Ordering) -> bool) -> Outcome {
    let order = match (vm.i64(args[0]), vm.i64(args[1])) {
        (Ok(a), Ok(b)) => a.cmp(&b),
        _ => vm.integer(args[1])?.cmp(&vm.integer(args[0])?).reverse(),
    };
    Ok(Oop::boolean(test(order)))
}

fn mix_hashes(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let mut word = |part| match vm.i64(part) {
        Err(_) => vm.integer(part).map(|large| hash::of_bytes(&large.to_signed_bytes_le()).into()),
        word => word,
    };
    Ok(Oop::small(hash::of_pair(word(args[0])?, word(args[1])?)))
}

fn shift_word(value: i64, places: i64) -> Option<i64> {
    match places {
        ..=0 => Some(value >> places.unsigned_abs().min(63)),
        1..=63 => i64::try_from(i128::from(value) << places).ok(),
        _ => None,
    }
}

fn shift(_: &Vm, value: BigInt, places: BigInt) -> Result<BigInt, Trap> {
    let distance = places.magnitude().to_u64().unwrap_or(u64::MAX).min(2 * MAX_BITS);
    if places.is_negative() || value.is_zero() {
        return Ok(value >> distance);
    }
    check_bits(value.bits() + distance)?;
    Ok(value << distance)
}

fn high_bit(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let bits = match vm.i64(args[0]) {
        Ok(word) => u64::from(u64::BITS - word.unsigned_abs().leading_zeros()),
        Err(_) => vm.integer(args[0])?.bits(),
    };
    vm.new_i64(bits as i64)
}

fn as_float(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let value = match vm.i64(args[0]) {
        Ok(word) => word as f64,
        Err(_) => vm.integer(args[0])?.to_f64().ok_or(Trap::Fail)?,
    };
    vm.new_float(value)
}

fn radix(argument: Oop) -> Result<u32, Trap> {
    match argument.as_int() {
        Some(radix @ 2..=36) => Ok(radix as u32),
        _ => Err(Trap::Fail),
    }
}

fn print(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let radix = radix(args[1])?;
    match vm.i64(args[0]) {
        Ok(word) if radix == 10 => vm.new_string(itoa::Buffer::new().format(word)),
        _ => {
            let value = vm.integer(args[0])?;
            let digits = aside(vm, value.bits() > LONG_BITS / 2, move || value.to_str_radix(radix))?;
            vm.new_string(&digits.to_ascii_uppercase())
        }
    }
}

fn parse(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let text = vm.text(args[0])?;
    from_text(vm, &text, radix(args[1])?)
}
