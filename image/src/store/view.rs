//! Reading one snapshot's records, through its trees.

use std::ops::Range;
use std::sync::Arc;

use super::disk::Disk;
use super::record::{Label, Pointer, Table};
use super::snapshot::Root;
use super::tree::{FANOUT, Position, Tree};
use crate::Result;

/// One snapshot, for reading.
#[derive(Clone)]
pub struct View {
    pub disk: Arc<Disk>,
    pub root: Root,
}

impl View {
    pub fn find(&self, table: Table, key: u32) -> Result<Option<Pointer>> {
        let tree = self.root.trees[table as usize];
        let mut position = Some(tree.top(table));
        let mut found = tree.root.filter(|_| tree.top(table).covers(key));
        while let (Some(pointer), Some(at)) = (found, position) {
            found = self.disk.node(pointer, at)?.child(at.index_of(key));
            position = at.below(at.index_of(key));
        }
        Ok(found)
    }

    /// Reads a record into `buffer`, if there is one with this key.
    pub fn read(&self, table: Table, key: u32, buffer: &mut Vec<u8>) -> Result<Option<Pointer>> {
        let Some(pointer) = self.find(table, key)? else { return Ok(None) };
        self.disk.read_entry(pointer, Label::Leaf(table, key), buffer)?;
        Ok(Some(pointer))
    }

    /// The records whose keys are in the range, in order.
    pub fn records(&self, table: Table, keys: Range<u32>) -> Result<Vec<(u32, Pointer)>> {
        let (tree, mut found) = (self.root.trees[table as usize], Vec::new());
        if let Some(root) = tree.root {
            self.gather(root, tree.top(table), &keys, &mut found)?;
        }
        Ok(found)
    }

    /// The keys whose records differ in another snapshot of this file, in order. It reads only the
    /// nodes that differ.
    pub fn differences(&self, other: &View, table: Table) -> Result<Vec<u32>> {
        let (trees, mut keys) = ([self, other].map(|view| view.root.trees[table as usize]), Vec::new());
        let top = Position { table, level: trees[0].level.max(trees[1].level), prefix: 0 };
        self.compare(trees, top, &mut keys)?;
        Ok(keys)
    }

    fn compare(&self, trees: [Tree; 2], at: Position, keys: &mut Vec<u32>) -> Result<()> {
        if trees[0] == trees[1] {
            return Ok(());
        }
        let node = |tree: Tree| tree.root.filter(|_| tree.level == at.level).map(|it| self.disk.node(it, at));
        let nodes = [node(trees[0]).transpose()?, node(trees[1]).transpose()?];
        for index in 0..FANOUT {
            // A shorter tree is as if it were the first child of nodes that have no other.
            let children = [0, 1].map(|side| match &nodes[side] {
                Some(node) => Tree { root: node.child(index), level: at.level.saturating_sub(1) },
                None if index == 0 && trees[side].root.is_some() => trees[side],
                None => Tree { root: None, level: at.level.saturating_sub(1) },
            });
            match at.below(index) {
                Some(below) => self.compare(children, below, keys)?,
                None if children[0] != children[1] => keys.push(at.keys_of(index).start),
                None => {}
            }
        }
        Ok(())
    }

    fn gather(
        &self,
        node: Pointer,
        at: Position,
        keys: &Range<u32>,
        found: &mut Vec<(u32, Pointer)>,
    ) -> Result<()> {
        for (index, child) in self.disk.node(node, at)?.each() {
            let under = at.keys_of(index);
            if under.start < keys.end && keys.start < under.end {
                match at.below(index) {
                    Some(below) => self.gather(child, below, keys, found)?,
                    None => found.push((under.start, child)),
                }
            }
        }
        Ok(())
    }
}
