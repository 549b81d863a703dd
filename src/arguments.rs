//! The command line's grammar and help.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{OsStringValueParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};

pub const NOT_UTF8: &str = "it is not UTF-8; convert it, with iconv for instance";

const EXAMPLES: &str = "\
Examples:
  tool                                  Open the desktop on tool.image
  tool eval '100 factorial'             Print a value
  tool doc Dictionary                   Describe a class
  tool script.tool one two              Run a file, with arguments
  tool new bank.image                   Make an image,
  tool file-in bank.image bank.tool     put code in it,
  tool eval -i bank.image --save 'Savings deposit: 50'      and change its objects

Exit status: 0 success; 1 an error, a failed test or a failed save; 2 wrong usage;
3 the image is missing, damaged, locked or from a newer release; 130 interrupted.";

/// A Smalltalk whose heap is a database.
#[derive(Parser)]
#[command(name = "tool", bin_name = "tool", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true)]
#[command(
    override_usage = "tool [OPTIONS] [IMAGE [ARG]...]\n       tool [OPTIONS] FILE.tool [ARG]...\n       tool <COMMAND>"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// The image to start (tool.image by default) or the file to run, and its arguments
    #[arg(value_name = "IMAGE", trailing_var_arg = true)]
    pub words: Vec<OsString>,
    /// Hold no lock, so that other programs can use the image too; changes go through transactions
    #[arg(long, conflicts_with = "at")]
    pub shared: bool,
    #[command(flatten)]
    pub runtime: Runtime,
}

#[derive(Subcommand)]
pub enum Command {
    /// Write a fresh image; never overwrites
    #[command(after_help = "Example:\n  tool new bank.image")]
    New {
        image: PathBuf,
        /// Build the base system from the sources in DIR, not from the built-in ones
        #[arg(long, value_name = "DIR")]
        base: Vec<PathBuf>,
    },
    /// Run statements, and print the last value
    #[command(
        after_help = "Examples:\n  tool eval '3 + 4'\n  tool eval -i bank.image --save 'Savings deposit: 50'"
    )]
    Eval {
        #[command(flatten)]
        target: Target,
        /// Take a snapshot after a successful end
        #[arg(long, requires = "image", conflicts_with = "at")]
        save: bool,
        /// Read CODE as Smalltalk-80
        #[arg(long)]
        smalltalk: bool,
        /// Statements, in quotes
        #[arg(allow_hyphen_values = true, value_parser = text())]
        code: String,
    },
    /// Run a file
    #[command(after_help = "Examples:\n  tool run report.tool 2024\n  echo '3 printLine' | tool run -")]
    Run {
        #[command(flatten)]
        target: Target,
        /// Take a snapshot after a successful end
        #[arg(long, requires = "image", conflicts_with = "at")]
        save: bool,
        /// The file, or - for standard input, and then what `Tool arguments` answers
        #[arg(value_name = "FILE", required = true, trailing_var_arg = true)]
        words: Vec<OsString>,
    },
    /// Read, run and print, at a prompt or from a pipe
    #[command(after_help = "Example:\n  tool repl -i bank.image")]
    Repl {
        #[command(flatten)]
        target: Target,
        /// Read Smalltalk-80
        #[arg(long)]
        smalltalk: bool,
    },
    /// File in files or directories, and take a snapshot: all of it, or nothing
    #[command(after_help = "Example:\n  tool file-in bank.image src/ setup.tool")]
    FileIn {
        #[command(flatten)]
        runtime: Runtime,
        image: PathBuf,
        #[arg(value_name = "PATH", required = true)]
        paths: Vec<PathBuf>,
    },
    /// Write a package as text, one file a class; replaces and removes only files that it wrote
    #[command(after_help = "Example:\n  tool file-out bank.image Bank src/Bank")]
    FileOut {
        #[command(flatten)]
        runtime: Runtime,
        image: PathBuf,
        #[arg(value_parser = text())]
        package: String,
        #[arg(value_name = "DIR")]
        directory: PathBuf,
    },
    /// File in paths without saving and run their tests; with no path, the image's own
    #[command(
        after_help = "Examples:\n  tool test src/ tests/\n  tool test -i bank.image --filter AccountTest"
    )]
    Test {
        #[command(flatten)]
        target: Target,
        /// Run only the tests whose Class>>selector holds TEXT
        #[arg(long, value_name = "TEXT", value_parser = text())]
        filter: Option<String>,
        #[command(flatten)]
        form: Form,
        #[arg(value_name = "PATH")]
        paths: Vec<PathBuf>,
    },
    /// Print a class's comment and protocol, a selector's implementors, or a package's classes
    #[command(
        after_help = "Examples:\n  tool doc Dictionary\n  tool doc inject:into:\n  tool doc 'List>>add:'\n  tool doc -i bank.image Bank"
    )]
    Doc {
        #[command(flatten)]
        target: Target,
        /// A class, selector, package or global, or Class>>selector; with none, lists the packages
        #[arg(value_parser = text())]
        name: Option<String>,
    },
    /// Describe an image
    #[command(after_help = "Example:\n  tool info bank.image")]
    Info {
        #[command(flatten)]
        form: Form,
        image: PathBuf,
    },
    /// Verify every page and reference, and say which kept snapshots are whole
    #[command(after_help = "Example:\n  tool check bank.image")]
    Check {
        #[command(flatten)]
        form: Form,
        image: PathBuf,
    },
    /// Shrink an image to its newest snapshot and its named ones
    #[command(after_help = "Example:\n  tool compact --wait 10 bank.image")]
    Compact {
        #[command(flatten)]
        lock: Lock,
        image: PathBuf,
    },
    /// Copy an image, even while it is in use; never overwrites
    #[command(after_help = "Example:\n  tool backup bank.image monday.image")]
    Backup { image: PathBuf, copy: PathBuf },
    /// List the kept snapshots
    #[command(after_help = "Example:\n  tool history bank.image")]
    History {
        #[command(flatten)]
        form: Form,
        image: PathBuf,
    },
    /// Make a kept snapshot the newest, as a new snapshot
    #[command(
        after_help = "Examples:\n  tool revert bank.image 12\n  tool revert bank.image 'before import'"
    )]
    Revert {
        #[command(flatten)]
        lock: Lock,
        image: PathBuf,
        /// Its number or name
        #[arg(value_parser = text())]
        snapshot: String,
    },
    /// Bring an image's base packages up to this release, keeping your code and objects
    #[command(after_help = "Example:\n  tool upgrade bank.image")]
    Upgrade {
        #[command(flatten)]
        runtime: Runtime,
        image: PathBuf,
        /// Take the base packages from the sources in DIR, not from the built-in ones
        #[arg(long, value_name = "DIR")]
        base: Vec<PathBuf>,
    },
    /// Print a script that completes tool's commands in a shell
    #[command(after_help = "Example:\n  source <(tool completions bash)")]
    Completions { shell: clap_complete::Shell },
}

/// Where code runs.
#[derive(Args, Clone)]
pub struct Target {
    /// Run on this image, not on the built-in one
    #[arg(short, long)]
    pub image: Option<PathBuf>,
    #[command(flatten)]
    pub runtime: Runtime,
}

#[derive(Args, Clone)]
pub struct Runtime {
    /// The budget for resident objects, such as 64M [default: a quarter of the machine's memory]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    pub memory: Option<u64>,
    /// The size of unsaved objects at which OutOfMemory is signalled [default: 4G, or 16 budgets]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    pub max_unsaved: Option<u64>,
    /// Read an earlier snapshot, by its number or name
    #[arg(long, value_name = "SNAPSHOT", value_parser = text())]
    pub at: Option<String>,
    #[command(flatten)]
    pub lock: Lock,
    /// At exit, print what the memory and the caches have done
    #[arg(long)]
    pub stats: bool,
    /// At exit, print where the time went, by method
    #[arg(long)]
    pub profile: bool,
    /// Collect garbage at every allocation, to test the VM
    #[arg(long, hide = true)]
    pub stress_collector: bool,
    /// Turn off the caches and fused instructions, to test the VM
    #[arg(long, hide = true)]
    pub no_optimise: bool,
}

#[derive(Args, Clone)]
pub struct Lock {
    /// Wait so long for another writer to finish [default: 30 for a transaction, or else 0]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub wait: Option<Duration>,
}

#[derive(Args, Clone)]
pub struct Form {
    /// Print the result as one line of JSON
    #[arg(long)]
    pub json: bool,
}

fn text() -> impl TypedValueParser<Value = String> {
    OsStringValueParser::new().try_map(|word| word.into_string().map_err(|_| NOT_UTF8))
}

fn size(text: &str) -> Result<u64, String> {
    const SMALLEST: u64 = 1 << 20;
    let unit = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    let power = ["", "K", "M", "G", "T"]
        .iter()
        .position(|&it| it == unit.to_uppercase().trim_end_matches(['B', 'I']));
    match (text[..text.len() - unit.len()].parse::<f64>(), power) {
        (Ok(number), Some(power)) => Some((number * 1024f64.powi(power as i32)).min(2f64.powi(50)) as u64)
            .filter(|&bytes| bytes >= SMALLEST)
            .ok_or("the least is 1M".into()),
        _ => Err("give a number and a unit, such as 64M or 2G".into()),
    }
}

fn seconds(text: &str) -> Result<Duration, String> {
    const LONGEST: f64 = 365.0 * 24.0 * 3600.0;
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds >= 0.0);
    seconds
        .map(|it| Duration::from_secs_f64(it.min(LONGEST)))
        .ok_or("give a number of seconds, such as 10".into())
}
