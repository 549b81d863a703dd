//! The public Rust items of the first release. This file compiles only while they all remain, and
//! while a program can still build each open struct and match each enum whole. Never take from it.

macro_rules! members {
    ($owner:ty: $($member:ident)*) => { $(let _ = <$owner>::$member;)* };
}

macro_rules! fields {
    ($($path:ident)::+: $($field:ident)* ..) => { let _ = |$($path)::+ { $($field: _,)* .. }| (); };
    ($($path:ident)::+: $($field:ident)*) => { let _ = |$($path)::+ { $($field: _),* }| (); };
}

macro_rules! variants {
    // Byte codes are added to.
    ($owner:ty: $($variant:ident)* ..) => {{
        type Owner = $owner;
        #[allow(unreachable_patterns)]
        let _ = |value: Owner| match value { $(Owner::$variant { .. })|* => true, _ => false };
    }};
    ($owner:ty: $($variant:ident)*) => {{
        type Owner = $owner;
        let _ = |value: Owner| match value { $(Owner::$variant { .. })|* => () };
    }};
}

#[allow(unused_imports)]
mod image {
    use tool_image::{
        DEFAULT_KEEP, DEFAULT_LIMIT, FORMAT_VERSION, Progress, RESERVED_NUMBERS, Result, Roots, backup,
        body::FIRST_OBJECT_SHAPE, body::MAX_FIELDS, body::MAX_INLINE_LENGTH, body::MAX_LENGTH,
        body::RESERVED_NUMBERS as _, body::SEGMENT_LENGTH, body::SEGMENT_SHAPE, body::class_words,
        body::size_class, check, compact, create, file_system::directory_of, file_system::identity,
        file_system::reason, file_system::rival_lock, file_system::sync_directory_of, file_system::try_lock,
        file_system::unlock, file_system::wait_for_lock, history, info, revert, revert_with_progress,
        starts_like_an_image,
    };

    const _: fn() = || {
        members! { tool_image::body::ArrayKind: blank admits }
        members! { tool_image::body::Header: WATCHED IMMUTABLE OPEN }
        members! { tool_image::body::Storage: NONE OBJECTS BYTES NARROW WIDE SEGMENTED_OBJECTS SEGMENTED_BYTES
        SEGMENTED_CHARACTERS inline segmented kind is_segmented width }
        members! { tool_image::file_system::Identity: of }
        members! { tool_image::raw::Base: entry body allocate }
        members! { tool_image::raw::Body: header slot }
        members! { tool_image::Report: is_whole }
        members! { tool_image::Error: is_about_the_image }
        members! { tool_image::Memory: allocate allocate_old allocate_reserved header_for new_list new_bytes
        new_text copy element set_element set_elements push resize splice copy_elements elements bytes text
        narrow collect collect_all open from_bytes path take_notices history drop_snapshot keep_snapshots
        snapshots_kept shape layout length field set_field freeze is_immutable reshape swap lasting_number
        is_resident exists rollback changed_objects scavenge snapshot snapshot_to to_bytes new base cursor
        collection_due stats }
        members! { tool_image::Oop: NIL FALSE TRUE EMPTY_STRING EMPTY_LIST MIN_INT MAX_INT MAX_SELECTOR
        YOUNG_START from_bits bits int small coordinate object selector character block boolean is_int
        is_object is_young is_block is_nil number as_int as_selector as_character as_block value }
        members! { tool_image::Stats: pause_bound pause_percentile }
        variants! { tool_image::body::ArrayKind: None Objects Bytes Characters }
        fields! { tool_image::body::Layout: fields array }
        fields! { tool_image::body::Entry: shape body }
        fields! { tool_image::body::Header: length fields storage size_class flags }
        variants! { tool_image::file_system::Lock: Shared Exclusive }
        fields! { tool_image::raw::Cursor: next limit }
        fields! { tool_image::Compaction: bytes_before bytes_after objects_freed snapshots_dropped }
        fields! { tool_image::Info: format file_bytes free_bytes newest snapshots keep notices }
        fields! { tool_image::Report: snapshots problems remarks }
        fields! { tool_image::SnapshotInfo: number name time objects bytes }
        fields! { tool_image::Verdict: snapshot damage }
        variants! { tool_image::ArrayKind: None Objects Bytes Characters }
        fields! { tool_image::Layout: fields array }
        variants! { tool_image::Error: Immutable OutOfBounds WrongElement NotAnObject TooLarge OutOfMemory
        NoAddressSpace NoFile Missing Exists NotAnImage Damaged Newer Locked Stale ReadOnly NoSuchSnapshot
        BadName Unreadable Io }
        fields! { tool_image::Problem: path detail }
        variants! { tool_image::Age: Young Old }
        fields! { tool_image::Options: budget limit stress }
        variants! { tool_image::Value: Integer Coordinate Object Selector Character Block Boolean Nil EmptyString
        EmptyList Invalid }
        fields! { tool_image::Stats: pages_faulted objects_faulted bytes_read bytes_written pages_written
        scavenges old_collections objects_reclaimed evictions spills resident_bytes longest_pause pauses }
        fields! { tool_image::Access: lock_now wait at }
    };
}

#[allow(unused_imports)]
mod lang {
    use tool_lang::{
        DEFAULT_PACKAGE, EmptyWorld, World, bytecode::COMMON_SELECTORS, bytecode::SMALL_INTEGERS,
        bytecode::decode as _, bytecode::describe, bytecode::encode, compile, compile_method, decode,
        is_incomplete, is_source_name, limits::ARGUMENTS, limits::BRACE_ELEMENTS, limits::CAPTURES,
        limits::CLASS_FIELDS, limits::DIAGNOSTICS, limits::EXPONENT, limits::FIELDS, limits::NESTING,
        limits::NUMBER_LENGTH, limits::SOURCE_BYTES, limits::TEMPORARIES, nearest, printable, render_place,
        resolve_global, selector_arity, tokens,
    };

    const _: fn() = || {
        members! { tool_lang::bytecode::Instruction: target falls_through }
        members! { tool_lang::TokenKind: name }
        members! { tool_lang::ClassDefinition: variables variables_mut }
        members! { tool_lang::VariableKind: ALL }
        members! { tool_lang::Program: has_errors }
        members! { tool_lang::Step: runs_code as_class }
        members! { tool_lang::Origin: advance }
        members! { tool_lang::DebugInfo: to_bytes from_bytes }
        members! { tool_lang::Diagnostic: render }
        fields! { tool_lang::bytecode::Malformed: instruction reason }
        variants! { tool_lang::bytecode::Instruction: PushSelf PushNil PushTrue PushFalse PushInteger PushLiteral
        PushLocal StoreLocal PushOuter StoreOuter PushField StoreField PushGlobal StoreGlobal PushVariable
        StoreVariable MakeCell ReadCell WriteCell Dup Pop Send SuperSend SendCommon Jump JumpIfTrue
        JumpIfFalse JumpIfNil JumpIfNotNil MakeBlock MakeClosure MakeList MakeHome Return ReturnHome
        ReturnTo .. }
        fields! { tool_lang::Decoded: text note }
        variants! { tool_lang::TokenKind: Comment Name Global Reserved Keyword Construct Binary Number String
        Character Selector Assign Bracket Punctuation Error }
        fields! { tool_lang::Source: name text }
        variants! { tool_lang::Language: Tool Smalltalk }
        variants! { tool_lang::Side: Instance Class }
        fields! { tool_lang::ClassName: package name }
        fields! { tool_lang::Owner: class side }
        variants! { tool_lang::ArrayPart: Objects Bytes Characters }
        fields! { tool_lang::ClassDefinition: name superclass fields class_fields class_variables array
        comment }
        variants! { tool_lang::VariableKind: Field ClassField ClassVariable }
        fields! { tool_lang::PackageInfo: imports base }
        fields! { tool_lang::Options: package language variables receiver together base }
        fields! { tool_lang::Program: steps diagnostics }
        variants! { tool_lang::Step: Package Class Global Method Script }
        fields! { tool_lang::Origin: source line column }
        fields! { tool_lang::CompiledMethod: owner selector package language source origin code }
        fields! { tool_lang::Code: arguments captures temporaries primitive bytes literals debug }
        variants! { tool_lang::Literal: Nil Boolean Integer Float Fraction ScaledDecimal Character String
        Selector List Bytes Method Block Closure Variable }
        fields! { tool_lang::DebugInfo: locals positions }
        fields! { tool_lang::Local: name in_cell }
        fields! { tool_lang::Position: instruction span }
        fields! { tool_lang::Span: start end }
        variants! { tool_lang::Severity: Error Warning }
        fields! { tool_lang::Diagnostic: severity message help source span }
    };
}

#[allow(unused_imports)]
mod vm {
    use tool_vm::{Handle, files_in, primitive_list, read_sources, terminal::Terminal};

    const _: fn() = || {
        members! { tool_vm::terminal::Style: foreground background attributes }
        members! { tool_vm::Console: write flush report note warn colour is_terminal position fresh_line }
        members! { tool_vm::Interrupter: interrupt is_pending }
        members! { tool_vm::Release: with_digest of compare_version }
        members! { tool_vm::Vm: snapshot report_notices statistics start_profile finish_profile send send_to_tool
        check_interrupt start_change_log unsaved_changes discard_changes file_in file_in_paths
        variable_names file_out genesis base_global release set_release is_as_released_in_tool selector_name
        intern selector_names_after install_base close_terminal text texts bytes list float i64 integer size
        new_string new_bytes new_list new_float new_i64 new_integer new hold held close_files interrupter }
        fields! { tool_vm::terminal::Place: x y }
        variants! { tool_vm::terminal::Event: Key Text Paste Mouse Resize }
        variants! { tool_vm::Channel: Out Error }
        fields! { tool_vm::Console: captured .. }
        fields! { tool_vm::Release: version digest }
        variants! { tool_vm::Stop: Exit ClosedPipe Abandoned Fatal Image }
        variants! { tool_vm::Trap: Fail Resume Signal Stop }
        fields! { tool_vm::Vm: memory console terminal arguments optimise defers_snapshots .. }
    };
}

#[allow(unused_imports)]
mod browser {
    use tool_browser::PACKAGES;

    const _: fn() = || {
        members! { tool_browser::Device: new }
    };
}

#[allow(unused_imports)]
mod bootstrap {
    use tool_bootstrap::{Release, build_image, sources};
}
