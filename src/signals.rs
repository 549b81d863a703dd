//! Unix signals.

use std::sync::OnceLock;

use tool_vm::Interrupter;

static INTERRUPTER: OnceLock<Interrupter> = OnceLock::new();

/// Makes a write past the file size limit an error that can be reported, not a kill.
pub fn ignore_file_size_limit() {
    // SAFETY: ignoring a signal installs no code.
    unsafe { libc::signal(libc::SIGXFSZ, libc::SIG_IGN) };
}

/// Has Ctrl-C interrupt the VM. A blocked read returns, so that it too can be interrupted.
pub fn forward_interrupts(interrupter: Interrupter) {
    INTERRUPTER.get_or_init(|| interrupter);
    // SAFETY: an all-zero `sigaction` is valid, and the handler does only what a handler may.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        // A job that was started with Ctrl-C ignored, as a shell does in the background, keeps that.
        if libc::sigaction(libc::SIGINT, std::ptr::null(), &mut action) == 0
            && action.sa_sigaction != libc::SIG_IGN
        {
            (action.sa_sigaction, action.sa_flags) = (on_interrupt as extern "C" fn(libc::c_int) as usize, 0);
            libc::sigaction(libc::SIGINT, &action, std::ptr::null_mut());
        }
    }
}

extern "C" fn on_interrupt(_: libc::c_int) {
    match INTERRUPTER.get() {
        Some(interrupter) if !interrupter.is_pending() => interrupter.interrupt(),
        // The first Ctrl-C has not been heeded. The store survives an exit at any instant.
        _ => {
            tool_browser::restore_terminal();
            // SAFETY: `_exit` is safe to call in a signal handler.
            unsafe { libc::_exit(130) }
        }
    }
}
