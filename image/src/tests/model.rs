//! A plain graph of objects, and a driver that does the same random things to it and to a memory.

use std::collections::BTreeMap;
use std::rc::Rc;

use fastrand::Rng;

use crate::body::MAX_INLINE_LENGTH;
use crate::{Age, ArrayKind, Error, Layout, Memory, Oop, Options, Result};

pub const ROOT: Oop = Oop::object(1);
pub const SHAPES: [Oop; 2] = [Oop::object(20), Oop::object(21)];
/// Objects of this shape are kept by a rollback.
pub const KEPT_SHAPE: Oop = SHAPES[1];
const KINDS: [ArrayKind; 5] =
    [ArrayKind::None, ArrayKind::Objects, ArrayKind::Objects, ArrayKind::Bytes, ArrayKind::Characters];
const ROOT_FIELDS: usize = 12;
const HANDS: usize = 12;

pub type Id = usize;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slot {
    Intrinsic(Oop),
    Object(Id),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub shape: Oop,
    kind: ArrayKind,
    frozen: bool,
    pub fields: Vec<Slot>,
    pub elements: Vec<Slot>,
}

/// Object 0 is the root.
#[derive(Clone)]
pub struct Graph(pub BTreeMap<Id, Rc<Node>>);

pub struct Driver {
    pub memory: Memory,
    pub random: Rng,
    pub graph: Graph,
    /// What the last snapshot holds.
    pub saved: Graph,
    /// The program's roots: the objects in hand, and then one stale slot.
    pub hands: Vec<Oop>,
    pub held: Vec<Id>,
    hashes: BTreeMap<Id, u32>,
    pub next_id: Id,
    /// One array in this many is long enough for segments.
    pub long_odds: u32,
}

impl Graph {
    /// Asserts that the memory's root reaches just this graph.
    pub fn verify(&self, memory: &mut Memory) -> Result<()> {
        self.verify_from(memory, vec![(0, ROOT)]).map(drop)
    }

    fn verify_from(&self, memory: &mut Memory, mut pending: Vec<(Id, Oop)>) -> Result<BTreeMap<Id, Oop>> {
        let (mut oops, mut ids) = (BTreeMap::new(), BTreeMap::new());
        while let Some((id, oop)) = pending.pop() {
            assert_eq!(*ids.entry(oop).or_insert(id), id, "two objects share {oop:?}");
            if let Some(known) = oops.insert(id, oop) {
                assert_eq!(known, oop);
                continue;
            }
            let node = &self.0[&id];
            let layout = Layout { fields: node.fields.len() as u8, array: node.kind };
            let found =
                (memory.shape(oop)?, memory.layout(oop)?, memory.length(oop)?, memory.is_immutable(oop)?);
            assert_eq!(found, (node.shape, layout, node.elements.len(), node.frozen), "{oop:?}");
            let mut values =
                (0..node.fields.len()).map(|index| memory.field(oop, index)).collect::<Result<Vec<_>>>()?;
            values.extend(memory.elements(oop)?);
            for (slot, value) in node.fields.iter().chain(&node.elements).zip(values) {
                match *slot {
                    Slot::Intrinsic(expected) => assert_eq!(value, expected, "in {oop:?}"),
                    Slot::Object(id) => pending.push((id, value)),
                }
            }
        }
        Ok(oops)
    }

    pub fn reachable(&self, mut pending: Vec<Id>) -> Graph {
        let mut found = BTreeMap::new();
        while let Some(id) = pending.pop() {
            let node = &self.0[&id];
            if found.insert(id, node.clone()).is_none() {
                let slots = node.fields.iter().chain(&node.elements);
                pending.extend(
                    slots.filter_map(|slot| if let Slot::Object(id) = slot { Some(*id) } else { None }),
                );
            }
        }
        Graph(found)
    }
}

/// An image with only the root and the shapes, and its graph.
pub fn first_image() -> (Vec<u8>, Graph) {
    let mut memory = Memory::new(&Options::default()).unwrap();
    let layout = Layout { fields: ROOT_FIELDS as u8, array: ArrayKind::None };
    for oop in [ROOT, SHAPES[0], SHAPES[1]] {
        memory.allocate_reserved(oop, SHAPES[0], layout, 0).unwrap();
    }
    let fields = vec![Slot::Intrinsic(Oop::NIL); ROOT_FIELDS];
    let root = Node { shape: SHAPES[0], kind: ArrayKind::None, frozen: false, fields, elements: Vec::new() };
    (memory.to_bytes(&mut []).unwrap(), Graph(BTreeMap::from([(0, Rc::new(root))])))
}

impl Driver {
    pub fn new(memory: Memory, saved: Graph, seed: u64) -> Driver {
        let next_id = saved.0.last_key_value().unwrap().0 + 1;
        let (hands, held, hashes) = (vec![ROOT; HANDS + 1], vec![0; HANDS], BTreeMap::new());
        let (random, graph) = (Rng::with_seed(seed), saved.clone());
        Driver { memory, random, graph, saved, hands, held, hashes, next_id, long_odds: 60 }
    }

    /// One random operation, and a safe point if one is due.
    pub fn step(&mut self) -> Result<()> {
        let (hand, other) = (self.random.usize(..HANDS), self.random.usize(..HANDS));
        match self.random.u32(..100) {
            0..25 => self.allocate(hand)?,
            25..45 => self.store(hand)?,
            45..70 => self.follow(hand, other)?,
            70..73 => (self.hands[hand], self.held[hand]) = (ROOT, 0),
            73..76 => self.push(hand)?,
            76..84 => self.splice(hand)?,
            84..88 => self.copy_elements(hand, other)?,
            88..90 => self.copy(hand, other)?,
            90..92 => self.swap(hand, other)?,
            92..94 => self.reshape(hand)?,
            94 => self.freeze(hand)?,
            95..97 => {
                let number = self.memory.lasting_number(self.hands[hand])?;
                assert_eq!(*self.hashes.entry(self.held[hand]).or_insert(number), number);
            }
            97 => self.hands[HANDS] = Oop::object(self.random.u32(..3000)),
            _ => self.memory.collect(&mut self.hands)?,
        }
        if self.memory.collection_due() { self.memory.collect(&mut self.hands) } else { Ok(()) }
    }

    /// The same, but it changes no object that there was.
    pub fn harmless_step(&mut self) -> Result<()> {
        let (hand, other) = (self.random.usize(..HANDS), self.random.usize(..HANDS));
        match self.random.u32(..10) {
            0..2 => self.allocate(hand),
            2..8 => self.follow(hand, other),
            8 => self.copy(hand, other),
            _ => self.memory.collect(&mut self.hands),
        }
    }

    pub fn collect_all(&mut self) -> Result<()> {
        self.memory.collect_all(&mut self.hands)
    }

    /// What a snapshot would hold now.
    pub fn unsaved(&self) -> Graph {
        self.graph.reachable(vec![0])
    }

    pub fn snapshot(&mut self, name: Option<&str>) -> Result<u64> {
        let number = self.memory.snapshot(&mut self.hands, name)?;
        self.saved = self.unsaved();
        Ok(number)
    }

    pub fn export(&mut self) -> Result<Vec<u8>> {
        self.memory.to_bytes(&mut self.hands)
    }

    /// A snapshot may or may not hold what the root does not reach, so only the rest stays in hand.
    pub fn snapshot_for_rollback(&mut self) -> Result<()> {
        self.snapshot(None)?;
        for hand in 0..HANDS {
            if !self.saved.0.contains_key(&self.held[hand]) {
                (self.hands[hand], self.held[hand]) = (ROOT, 0);
            }
        }
        Ok(())
    }

    pub fn rollback(&mut self) -> Result<()> {
        self.memory.rollback(&mut self.hands, &mut |_, shape| shape == KEPT_SHAPE)?;
        for (id, saved) in &self.saved.0 {
            if self.graph.0[id].shape != KEPT_SHAPE {
                self.graph.0.insert(*id, saved.clone());
            }
        }
        Ok(())
    }

    pub fn verify(&mut self) -> Result<()> {
        let starts = self.held.iter().copied().zip(self.hands.iter().copied()).chain([(0, ROOT)]).collect();
        for (id, oop) in self.graph.verify_from(&mut self.memory, starts)? {
            if let Some(&hash) = self.hashes.get(&id) {
                assert_eq!(self.memory.lasting_number(oop)?, hash);
            }
        }
        Ok(())
    }

    fn node(&self, hand: usize) -> Rc<Node> {
        self.graph.0[&self.held[hand]].clone()
    }

    fn node_mut(&mut self, hand: usize) -> &mut Node {
        Rc::make_mut(self.graph.0.get_mut(&self.held[hand]).unwrap())
    }

    fn hold(&mut self, hand: usize, oop: Oop, node: Node) {
        self.graph.0.insert(self.next_id, Rc::new(node));
        (self.hands[hand], self.held[hand]) = (oop, self.next_id);
        self.next_id += 1;
    }

    fn length(&mut self, kind: ArrayKind) -> usize {
        match kind {
            ArrayKind::None => 0,
            _ if self.random.u32(..self.long_odds) == 0 => {
                MAX_INLINE_LENGTH - 100 + self.random.usize(..6000)
            }
            _ if self.random.u32(..8) == 0 => self.random.usize(..900),
            _ => self.random.usize(..10),
        }
    }

    /// Near an end as often as not, where the special cases are.
    fn index(&mut self, last: usize) -> usize {
        match self.random.u32(..4) {
            0 => self.random.usize(..=last.min(3)),
            1 => last - self.random.usize(..=last.min(3)),
            _ => self.random.usize(..=last),
        }
    }

    fn value(&mut self, kind: ArrayKind) -> (Oop, Slot) {
        let hand = self.random.usize(..HANDS);
        let oop = match kind {
            ArrayKind::Bytes => Oop::small(self.random.i32(..256) & 255),
            ArrayKind::Characters => {
                Oop::character(self.random.choice("abcdé€😀".chars().collect::<Vec<_>>()).unwrap())
            }
            _ if self.random.u32(..5) > 0 => return (self.hands[hand], Slot::Object(self.held[hand])),
            _ => self
                .random
                .choice([Oop::NIL, Oop::TRUE, Oop::small(7), Oop::selector(9), Oop::EMPTY_LIST])
                .unwrap(),
        };
        (oop, Slot::Intrinsic(oop))
    }

    /// Whether a change took place. Only a frozen object refuses, and it always does.
    fn allowed(&self, hand: usize, result: Result<()>) -> Result<bool> {
        let refused = matches!(result, Err(Error::Immutable));
        if !refused {
            result?;
        }
        assert_eq!(refused, self.node(hand).frozen);
        Ok(!refused)
    }

    fn allocate(&mut self, hand: usize) -> Result<()> {
        let (kind, shape) =
            (self.random.choice(KINDS).unwrap(), SHAPES[usize::from(self.random.u32(..6) == 0)]);
        let (layout, length) = (Layout { fields: self.random.u8(..5), array: kind }, self.length(kind));
        let oop = match self.random.choice([Age::Young, Age::Young, Age::Old]).unwrap() {
            Age::Young => self.memory.allocate(shape, layout, length)?,
            Age::Old => self.memory.allocate_old(shape, layout, length)?,
        };
        let (mut fields, elements) = (Vec::new(), vec![Slot::Intrinsic(kind.blank()); length]);
        for index in 0..layout.fields.into() {
            let (value, slot) = self.value(ArrayKind::Objects);
            self.memory.set_field(oop, index, value)?;
            fields.push(slot);
        }
        self.hold(hand, oop, Node { shape, kind, frozen: false, fields, elements });
        Ok(())
    }

    fn store(&mut self, hand: usize) -> Result<()> {
        let (oop, node) = (self.hands[hand], self.node(hand));
        if !node.elements.is_empty() && self.random.u32(..3) > 0 {
            let (index, (value, slot)) = (self.index(node.elements.len() - 1), self.value(node.kind));
            let result = self.memory.set_element(oop, index, value);
            if self.allowed(hand, result)? {
                self.node_mut(hand).elements[index] = slot;
            }
        } else if !node.fields.is_empty() {
            let (index, (value, slot)) =
                (self.random.usize(..node.fields.len()), self.value(ArrayKind::Objects));
            let result = self.memory.set_field(oop, index, value);
            if self.allowed(hand, result)? {
                self.node_mut(hand).fields[index] = slot;
            }
        }
        Ok(())
    }

    fn follow(&mut self, hand: usize, into: usize) -> Result<()> {
        let (oop, node) = (self.hands[hand], self.node(hand));
        let slots = node.fields.iter().chain(&node.elements).enumerate();
        let links: Vec<_> = slots.filter(|(_, slot)| matches!(slot, Slot::Object(_))).collect();
        if let Some((index, &Slot::Object(id))) = self.random.choice(links) {
            self.hands[into] = match index.checked_sub(node.fields.len()) {
                Some(index) => self.memory.element(oop, index)?,
                None => self.memory.field(oop, index)?,
            };
            self.held[into] = id;
        }
        Ok(())
    }

    fn push(&mut self, hand: usize) -> Result<()> {
        let kind = self.node(hand).kind;
        for _ in 0..self.length(kind).min(200) {
            let (value, slot) = self.value(kind);
            let result = self.memory.push(self.hands[hand], value);
            if self.allowed(hand, result)? {
                self.node_mut(hand).elements.push(slot);
            }
        }
        Ok(())
    }

    fn splice(&mut self, hand: usize) -> Result<()> {
        let (oop, node) = (self.hands[hand], self.node(hand));
        if node.kind == ArrayKind::None {
            return Ok(());
        }
        let at = self.index(node.elements.len());
        let (remove, insert) = (self.index(node.elements.len() - at), self.length(node.kind));
        let result = if at + remove == node.elements.len() && (remove == 0 || insert == 0) {
            self.memory.resize(oop, at + insert)
        } else {
            self.memory.splice(oop, at, remove, insert)
        };
        if self.allowed(hand, result)? {
            self.node_mut(hand)
                .elements
                .splice(at..at + remove, vec![Slot::Intrinsic(node.kind.blank()); insert]);
        }
        Ok(())
    }

    fn copy_elements(&mut self, from: usize, to: usize) -> Result<()> {
        let (source, target) = (self.node(from), self.node(to));
        if source.kind == ArrayKind::None || target.kind == ArrayKind::None || target.frozen {
            return Ok(());
        }
        let count = self.index(source.elements.len().min(target.elements.len()));
        let (start, at) =
            (self.index(source.elements.len() - count), self.index(target.elements.len() - count));
        let slots = &source.elements[start..start + count];
        let fits =
            |slot: &Slot| target.kind.admits(if let Slot::Intrinsic(oop) = *slot { oop } else { ROOT });
        match self.memory.copy_elements(self.hands[from], start, self.hands[to], at, count) {
            Err(Error::WrongElement) => assert!(!slots.iter().all(fits)),
            result => {
                result?;
                self.node_mut(to).elements[at..at + count].copy_from_slice(slots);
            }
        }
        Ok(())
    }

    fn copy(&mut self, hand: usize, into: usize) -> Result<()> {
        let oop = self.memory.copy(self.hands[hand])?;
        self.hold(into, oop, Node { frozen: false, ..(*self.node(hand)).clone() });
        Ok(())
    }

    fn swap(&mut self, a: usize, b: usize) -> Result<()> {
        if self.held[a] != 0 && self.held[b] != 0 {
            self.memory.swap(self.hands[a], self.hands[b])?;
            let (node_a, node_b) = (self.node(a), self.node(b));
            self.graph.0.extend([(self.held[a], node_b), (self.held[b], node_a)]);
        }
        Ok(())
    }

    fn reshape(&mut self, hand: usize) -> Result<()> {
        if self.held[hand] != 0 {
            let (values, slots): (Vec<_>, _) =
                (0..self.random.u32(..6)).map(|_| self.value(ArrayKind::Objects)).unzip();
            let kind =
                if self.random.bool() { self.node(hand).kind } else { self.random.choice(KINDS).unwrap() };
            let shape = self.random.choice(SHAPES).unwrap();
            self.memory.reshape(self.hands[hand], shape, &values, kind)?;
            let node = self.node_mut(hand);
            if node.kind != kind {
                node.elements.clear();
            }
            (node.shape, node.kind, node.fields) = (shape, kind, slots);
        }
        Ok(())
    }

    fn freeze(&mut self, hand: usize) -> Result<()> {
        if self.held[hand] != 0 {
            self.memory.freeze(self.hands[hand])?;
            self.node_mut(hand).frozen = true;
        }
        Ok(())
    }
}
