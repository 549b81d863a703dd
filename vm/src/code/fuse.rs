//! Optimisations of a finished translation. None changes what a program can see.

use tool_system::Counts;

use super::{Shortcut, Site, SiteKind};
use crate::interpreter::{Op, comparison};

/// Gives an instruction a handler that also does the work of the next ones. Those stay in place,
/// as the targets of jumps and for when the first has to send a message.
pub fn fuse(ops: &mut [Op], sites: &[Site]) {
    for index in 0..ops.len() {
        let SiteKind::Operator { name, constant, .. } = sites[index].kind else { continue };
        let fused = match branch_on(ops, sites, index) {
            Some(when) => comparison::handler(name, constant, Some(when)),
            None if name == "+" && constant && ops[index].constant().is_int() => {
                counted_loop(ops, sites, index)
            }
            None => None,
        };
        ops[index].run = fused.unwrap_or(ops[index].run);
    }
}

/// Whether the next instruction branches on this one's result, which nothing else reads.
fn branch_on(ops: &[Op], sites: &[Site], index: usize) -> Option<bool> {
    let (SiteKind::Branch(when), site) = (sites.get(index + 1)?.kind, sites[index]) else { return None };
    // With no byte code between the two, the result was neither stored nor duplicated.
    let adjacent = sites[index + 1].instruction == site.instruction.map(|instruction| instruction + 1);
    (adjacent && ops[index + 1].from[0] == ops[index].to).then_some(when)
}

fn counted_loop(ops: &[Op], sites: &[Site], index: usize) -> Option<crate::interpreter::Handler> {
    let SiteKind::Operator { name, constant, .. } = sites.get(index + 1)?.kind else { return None };
    let (sum, [compared, limit, ..]) = (ops[index].to, ops[index + 1].from);
    let loops = compared == sum && limit != sum && branch_on(ops, sites, index + 1) == Some(true);
    comparison::count_handler(name, constant).filter(|_| loops)
}

pub fn shortcut(ops: &[Op], sites: &[Site], counts: Counts) -> Option<Shortcut> {
    use SiteKind::*;
    let answered = ops.last()?.from[0];
    let first = ops[0];
    match (&sites.iter().take(3).map(|site| site.kind).collect::<Vec<_>>()[..], counts.arguments) {
        ([Return], _) if answered == 0 => Some(Shortcut::AnswerSelf),
        ([ReturnConstant], _) => Some(Shortcut::AnswerConstant(first.constant())),
        ([Field { store: false, .. }, Return], 0) if answered == first.to => Some(Shortcut::AnswerField),
        ([Field { store: true, .. }, Return], 1) if first.from[0] == 1 && answered <= 1 => {
            Some(Shortcut::SetField { answer_self: answered == 0 })
        }
        ([Operator { name: "==", constant: false, .. }, Return], 1) if first.from[..2] == [0, 1] => {
            (answered == first.to).then_some(Shortcut::IsIdentical)
        }
        _ => None,
    }
}
