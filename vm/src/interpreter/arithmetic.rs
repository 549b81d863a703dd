//! Arithmetic in line: on SmallIntegers, then on Floats and 64-bit integers, and otherwise a send.

use tool_image::Oop;

use super::{Cx, Exit, Handler, sends};
use crate::known;

pub const SELECTORS: [&str; 10] =
    ["+", "-", "*", "/", "//", "\\\\", "bitAnd:", "bitOr:", "bitXor:", "bitShift:"];

/// The instruction for an arithmetic selector. With `constant`, the argument is the `key`.
pub fn handler(selector: &str, constant: bool) -> Option<Handler> {
    fn choose<O: Operator>(constant: bool) -> Handler {
        if constant { handler!(small::<O, true>) } else { handler!(small::<O, false>) }
    }
    Some(match selector {
        "+" => choose::<Add>(constant),
        "-" => choose::<Subtract>(constant),
        "*" => choose::<Multiply>(constant),
        "/" => choose::<Divide>(constant),
        "//" => choose::<Quotient>(constant),
        "\\\\" => choose::<Modulo>(constant),
        "bitAnd:" => choose::<BitAnd>(constant),
        "bitOr:" => choose::<BitOr>(constant),
        "bitXor:" => choose::<BitXor>(constant),
        "bitShift:" => choose::<BitShift>(constant),
        _ => return None,
    })
}

/// `None` from any of these leaves the case to the receiver's method.
trait Operator {
    fn integers(a: i64, b: i64) -> Option<i64>;

    /// On SmallIntegers that still have their tags.
    #[inline(always)]
    fn tagged(a: i32, b: i32) -> Option<i32> {
        Some(Oop::int(Self::integers((a >> 1).into(), (b >> 1).into())?)?.bits() as i32)
    }

    #[inline(always)]
    fn floats(_: f64, _: f64) -> Option<f64> {
        None
    }
}

macro_rules! operators {
    ($($name:ident($a:ident, $b:ident) { $($function:ident($type:ty): $body:expr),* })*) => {$(
        struct $name;
        impl Operator for $name {$(
            #[inline(always)]
            fn $function($a: $type, $b: $type) -> Option<$type> { $body }
        )*}
    )*};
}

operators! {
    Add(a, b) { tagged(i32): a.checked_add(b.wrapping_sub(1)), integers(i64): a.checked_add(b), floats(f64): Some(a + b) }
    Subtract(a, b) { tagged(i32): a.checked_sub(b.wrapping_sub(1)), integers(i64): a.checked_sub(b), floats(f64): Some(a - b) }
    Multiply(a, b) {
        tagged(i32): (a >> 1).checked_mul(b.wrapping_sub(1)).map(|product| product | 1),
        integers(i64): a.checked_mul(b),
        floats(f64): Some(a * b)
    }
    Divide(a, b) { integers(i64): (a.checked_rem(b)? == 0).then(|| a / b), floats(f64): (b != 0.0).then(|| a / b) }
    Quotient(a, b) { integers(i64): (b > 0).then(|| a.div_euclid(b)) }
    Modulo(a, b) { integers(i64): (b > 0).then(|| a.rem_euclid(b)) }
    BitAnd(a, b) { tagged(i32): Some(a & b), integers(i64): Some(a & b) }
    BitOr(a, b) { tagged(i32): Some(a | b), integers(i64): Some(a | b) }
    BitXor(a, b) { tagged(i32): Some(a ^ b | 1), integers(i64): Some(a ^ b) }
    BitShift(a, b) {
        integers(i64): match b {
            ..0 => Some(a >> b.unsigned_abs().min(63)),
            0..63 => Some(a << b).filter(|shifted| shifted >> b == a),
            _ => None,
        }
    }
}

#[inline(always)]
pub(super) fn operands<const CONSTANT: bool>(cx: Cx) -> (Oop, Oop) {
    (cx.operand(0), if CONSTANT { cx.op().constant() } else { cx.operand(1) })
}

#[inline(always)]
pub(super) fn both_small(a: Oop, b: Oop) -> bool {
    a.bits() & b.bits() & 1 == 1
}

/// Two Floats, or a Float and a SmallInteger, which converts exactly.
#[inline(always)]
pub(super) fn floats(cx: Cx, a: Oop, b: Oop) -> Option<(f64, f64)> {
    let float = |oop| cx.heap().word(oop, known::FLOAT).map(f64::from_bits);
    match (float(a), float(b)) {
        (Some(a), Some(b)) => Some((a, b)),
        (Some(a), None) => Some((a, b.as_int()?.into())),
        (None, Some(b)) => Some((a.as_int()?.into(), b)),
        (None, None) => None,
    }
}

/// Sends the operator. A constant argument first goes to the slot that was kept for it.
#[inline(always)]
pub(super) fn send<const CONSTANT: bool>(cx: Cx) -> Exit {
    if CONSTANT {
        cx.fp.set(cx.op().from[1], cx.op().constant());
    }
    cx.tail(sends::BY_LOOK_ASIDE)
}

#[inline(always)]
fn small<O: Operator, const CONSTANT: bool>(cx: Cx) -> Exit {
    let (a, b) = operands::<CONSTANT>(cx);
    if !both_small(a, b) {
        std::hint::cold_path();
        return cx.tail(handler!(float::<O, CONSTANT>));
    }
    let result =
        or_exit!(O::tagged(a.bits() as i32, b.bits() as i32), cx.tail(handler!(wide::<O, CONSTANT>)));
    cx.answer(Oop::from_bits(result as u32))
}

#[inline(always)]
fn float<O: Operator, const CONSTANT: bool>(cx: Cx) -> Exit {
    let (a, b) = operands::<CONSTANT>(cx);
    let result = floats(cx, a, b).and_then(|(a, b)| O::floats(a, b));
    let result = or_exit!(result, cx.tail(handler!(wide::<O, CONSTANT>)));
    cx.answer(or_exit!(cx.heap().new_word(known::FLOAT, result.to_bits()), cx.collect()))
}

/// Hashes and random generators pass 31 bits for a moment, and come back.
#[inline(always)]
fn wide<O: Operator, const CONSTANT: bool>(cx: Cx) -> Exit {
    let (a, b) = operands::<CONSTANT>(cx);
    let integer = |oop: Oop| {
        oop.as_int().map(i64::from).or_else(|| Some(cx.heap().word(oop, known::LARGE_INTEGER)? as i64))
    };
    let receiver = integer(a).filter(|_| a.is_int() || cx.caches().large_in_line);
    let Some(result) = receiver.and_then(|a| O::integers(a, integer(b)?)) else {
        return send::<CONSTANT>(cx);
    };
    let result = Oop::int(result).or_else(|| cx.heap().new_word(known::LARGE_INTEGER, result as u64));
    cx.answer(or_exit!(result, cx.collect()))
}
