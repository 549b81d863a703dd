//! Who runs the sockets' tasks.
//!
//! The VM's own thread does, whenever it has nothing else to do: handing each request to another thread would cost
//! more than the request. If the VM stays busy for a few milliseconds, a stand-in takes over until it is back.
//! So connections are accepted, read, answered and timed while a program computes.

use std::io;
use std::os::fd::OwnedFd;
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::Duration;

use tokio::io::Interest;
use tokio::io::unix::AsyncFd;
use tokio::runtime::{Builder, Handle, Runtime};
use tokio::sync::Notify;
use tool_host::{Waits, locked, spawn_unheeding};

/// How often the stand-in looks, while the VM comes and goes.
const INTERVAL: Duration = Duration::from_millis(8);
/// The runtime counts in milliseconds, so it is not used for a shorter sleep.
const SHORTEST_SLEEP: Duration = Duration::from_millis(2);

pub struct Driver {
    runtime: Runtime,
    state: Mutex<State>,
    vm_has_left: Condvar,
    vm_is_back: Notify,
}

#[derive(Default)]
struct State {
    /// Odd while the VM's thread is driving.
    turn: u64,
    stand_in: StandIn,
}

#[derive(Default, PartialEq)]
enum StandIn {
    #[default]
    Looking,
    Asleep,
    Driving,
}

/// Starts a runtime, in which the VM sleeps from now on.
pub fn start(waits: &mut Waits) -> io::Result<Arc<Driver>> {
    let (state, vm_has_left, vm_is_back) = Default::default();
    let runtime = Builder::new_current_thread().enable_all().build()?;
    let (handle, driver) =
        (runtime.handle().clone(), Arc::new(Driver { runtime, state, vm_has_left, vm_is_back }));
    let (_inside, own) = (handle.enter(), driver.clone());
    // SAFETY: it owns the descriptor, which so stays open and the same for as long as it is registered.
    let news = unsafe { AsyncFd::register_with_interest(waits.descriptor()?, Interest::READABLE) }?;
    spawn_unheeding("network", move || own.stand_in())?;
    let own = driver.clone();
    waits.sleep_by(Box::new(move |timeout| own.drive(&news, timeout)));
    Ok(driver)
}

impl Driver {
    pub fn handle(&self) -> &Handle {
        self.runtime.handle()
    }

    /// Runs the tasks that are ready, without waiting. Those that `first` wakes cost no call to the system.
    pub fn run_ready(&self, first: impl FnOnce()) {
        self.pass_turn();
        self.runtime.block_on(async {
            first();
            tokio::task::yield_now().await
        });
        self.pass_turn();
    }

    /// Until there is news for the VM, or the time is nearly up. Answers false if it is too short.
    fn drive(&self, news: &AsyncFd<OwnedFd>, timeout: Option<Duration>) -> bool {
        if timeout.is_some_and(|it| it < SHORTEST_SLEEP) {
            return false;
        }
        self.pass_turn();
        self.runtime.block_on(async {
            let timeout = timeout.map_or(Duration::MAX, |it| it - SHORTEST_SLEEP / 2);
            if let Ok(Ok(mut ready)) = tokio::time::timeout(timeout, news.readable()).await {
                ready.clear_ready();
            }
        });
        self.pass_turn();
        true
    }

    fn pass_turn(&self) {
        let mut state = locked(&self.state);
        state.turn += 1;
        match std::mem::take(&mut state.stand_in) {
            StandIn::Asleep => self.vm_has_left.notify_one(),
            StandIn::Driving => self.vm_is_back.notify_one(),
            StandIn::Looking => {}
        }
    }

    fn stand_in(&self) -> ! {
        loop {
            let before = locked(&self.state).turn;
            std::thread::sleep(INTERVAL);
            let mut state = locked(&self.state);
            if state.turn == before && before % 2 == 1 {
                state.stand_in = StandIn::Asleep;
                drop(self.vm_has_left.wait(state).unwrap_or_else(PoisonError::into_inner));
            } else if state.turn == before {
                state.stand_in = StandIn::Driving;
                drop(state);
                self.runtime.block_on(self.vm_is_back.notified());
            }
        }
    }
}
