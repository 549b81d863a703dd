//! The slow halves of the instructions on fields, globals and cells.

use tool_image::Oop;
use tool_system::Values;

use crate::code::{Code, SiteKind};
use crate::interpreter::{Ip, Op, variables};
use crate::known::{self, global, method};
use crate::{Trap, Vm};

impl Vm {
    /// Turns the name of a field or global into its place.
    pub(crate) fn link_variable(&mut self) -> Result<(), Trap> {
        let ip = self.machine.ip;
        let code = self.codes.at(ip).ok_or(Trap::Fail)?.clone();
        match code.site(ip).kind {
            SiteKind::Global { name, store } => {
                let key = self.system().global_for(code.method, name, store)?;
                // An instruction may hold only a lasting oop.
                if key.is_young() {
                    return self.scavenge();
                }
                let run = if store { variables::SET_GLOBAL } else { variables::GET_GLOBAL };
                self.caches.link(ip, Op { run, key: key.bits(), ..ip.op() });
            }
            SiteKind::Field { name, store } if self.finds_fields_by_name(code.method)? => {
                let receiver = self.machine.fp.get(0u16);
                let shape = self.current_shape(receiver)?;
                return match self.system().field_index(code.method, name, shape)? {
                    Some(index) if store => self.write(receiver, index),
                    Some(index) => self.read(receiver, index),
                    None => Err(self.system().lost_field(code.method, name)?),
                };
            }
            SiteKind::Field { name, .. } if !self.link_field(&code, ip)? => {
                return Err(self.system().lost_field(code.method, name)?);
            }
            _ => {}
        }
        Ok(())
    }

    /// False if the method's class has no such field.
    pub(super) fn link_field(&mut self, code: &Code, ip: Ip) -> Result<bool, Trap> {
        let SiteKind::Field { name, store } = code.site(ip).kind else { return Ok(false) };
        if self.field(code.method, method::CLASS)?.is_nil() {
            return Ok(false);
        }
        let shape = self.system().receiver_shape(code.method)?;
        let Some(index) = self.system().field_index(code.method, name, shape)? else { return Ok(false) };
        let run = if store { variables::SET_FIELD } else { variables::GET_FIELD };
        self.caches.link(ip, Op { run, key: index as u32, ..ip.op() });
        Ok(true)
    }

    pub(crate) fn get_field(&mut self) -> Result<(), Trap> {
        self.read(self.machine.fp.get(0u16), self.machine.ip.op().key as usize)
    }

    pub(crate) fn store_field(&mut self) -> Result<(), Trap> {
        self.write(self.machine.fp.get(0u16), self.machine.ip.op().key as usize)
    }

    pub(crate) fn get_global(&mut self) -> Result<(), Trap> {
        self.read(self.machine.ip.op().constant(), global::VALUE)
    }

    pub(crate) fn store_global(&mut self) -> Result<(), Trap> {
        self.write(self.machine.ip.op().constant(), global::VALUE)
    }

    pub(crate) fn read_cell(&mut self) -> Result<(), Trap> {
        self.expect_shape(self.machine.operand(0), known::CELL)?;
        self.read(self.machine.operand(0), 0)
    }

    pub(crate) fn write_cell(&mut self) -> Result<(), Trap> {
        self.expect_shape(self.machine.operand(1), known::CELL)?;
        self.write(self.machine.operand(1), 0)
    }

    fn read(&mut self, object: Oop, index: usize) -> Result<(), Trap> {
        let value = self.field(object, index)?;
        self.machine.answer(value)
    }

    fn write(&mut self, object: Oop, index: usize) -> Result<(), Trap> {
        let value = self.boxed(self.machine.operand(0))?;
        self.set_field(object, index, value)?;
        self.machine.advance()
    }

    pub(crate) fn answer_class(&mut self) -> Result<(), Trap> {
        let class = self.class_of(self.machine.operand(0))?;
        self.machine.answer(class)
    }

    pub(crate) fn make_list(&mut self) -> Result<(), Trap> {
        let list = self.list_of_boxed(&self.machine.operand_row())?;
        self.machine.answer(list)
    }

    pub(crate) fn not_a_boolean(&mut self) -> Result<(), Trap> {
        let found = self.describe(self.machine.operand(0))?;
        Err(Trap::signal("NonBoolean", format!("a condition must be true or false, but this is {found}")))
    }
}
