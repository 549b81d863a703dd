//! Tests that reach inside the crate. Under `cfg(test)` the store's thresholds are tiny, so that
//! small workloads go through every phase.

mod collectors;
mod crashes;
mod damage;
mod flaky_disk;
mod model;
mod random_runs;
mod shared_disk;
mod sharing;

use std::sync::Arc;

use crate::admin::check_store;
use crate::store::device::{Bytes, Device};
use crate::store::disk::Disk;
use crate::store::{Purpose, Store};
use crate::{Memory, Options, Report, Result};

fn store_on(device: Arc<dyn Device>, purpose: Purpose) -> Result<Store> {
    Store::on(Disk::new(device, "test.image".as_ref()), purpose)
}

fn memory_on(device: Arc<dyn Device>, options: &Options) -> Result<Memory> {
    Memory::attached(store_on(device, Purpose::Newest)?, options)
}

fn check_on(device: Arc<dyn Device>) -> Result<Report> {
    check_store(store_on(device, Purpose::Everything)?, &mut |_, _| {})
}

fn device_with(bytes: &[u8]) -> Arc<Bytes> {
    Arc::new(Bytes::new(bytes.to_vec()))
}

fn budget(bytes: u64) -> Options {
    Options { budget: Some(bytes), ..Options::default() }
}
