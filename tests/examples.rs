//! The programs in `examples/`, run as their comments say.

mod common;

use common::web::{ask, await_port, free_port, request};
use common::{Ran, Scratch, Talk, in_tree};

fn example(path: &str) -> String {
    in_tree("examples").join(path).to_str().unwrap().into()
}

fn inventory(scratch: &Scratch, arguments: &[&str]) -> Ran {
    scratch.run(
        &[&["run", "--stats", "-i", "a.image", &example("inventory/inventory.tool")], arguments].concat(),
    )
}

fn stocked_inventory() -> Scratch {
    let scratch = Scratch::with_image();
    scratch.run(&["file-in", "a.image", &example("inventory/Inventory")]).ok();
    assert_eq!(inventory(&scratch, &["import", &example("inventory/parts.csv")]).ok(), "8 parts");
    scratch
}

#[test]
fn word_count_filters_standard_input() {
    let (scratch, script) = (Scratch::new(), example("word-count.tool"));
    let counted = scratch.run_with_input(&[&script, "2"], "Café, it's a café.\r\nIt's CAFÉ time").ok();
    assert_eq!(counted, "      3 café\n      2 it's");
    assert_eq!(scratch.run(&[&script]).ok(), "");
    scratch.run(&[&script, "many"]).fails(2, "usage");
}

#[test]
fn the_inventory_answers_queries_in_later_runs() {
    let scratch = stocked_inventory();
    assert_eq!(inventory(&scratch, &["sku", "B-100"]).ok(), "B-100,\"Bolt, M6 × 30\",Fasteners,0.12,4800");
    assert_eq!(inventory(&scratch, &["category", "Tools"]).ok(), "T-900,Torque wrench,Tools,64.00,4");
    let priced = inventory(&scratch, &["price", "3.20", "7.95"]).ok();
    assert_eq!(priced.lines().map(|line| &line[..5]).collect::<Vec<_>>(), ["H-020", "P-015", "V-015"]);
    assert_eq!(inventory(&scratch, &["total"]).ok(), "3284.75");
    inventory(&scratch, &["sku", "none"]).fails(1, "No part matches");
    inventory(&scratch, &["price", "1"]).fails(2, "usage");
}

#[test]
fn an_import_updates_every_index_or_changes_nothing() {
    let scratch = stocked_inventory();
    let header = "sku;name;category;price;stock\r\nT-900;Wrench;Fittings;0,01;1\r\n";
    scratch.write("good.csv", header).write("bad.csv", format!("{header}X;X;X;free;1\r\n"));
    inventory(&scratch, &["import", "bad.csv"]).fails(1, "line 3: 'free' is not a price");
    assert_eq!(inventory(&scratch, &["total"]).ok(), "3284.75");

    assert_eq!(inventory(&scratch, &["import", "good.csv"]).ok(), "8 parts");
    assert_eq!(inventory(&scratch, &["price", "0", "0.01"]).ok(), "T-900,Wrench,Fittings,0.01,1");
    inventory(&scratch, &["price", "64", "64"]).fails(1, "No part matches");
    inventory(&scratch, &["category", "Tools"]).fails(1, "No part matches");
}

#[test]
fn runs_at_once_never_take_more_than_there_is() {
    let scratch = stocked_inventory();
    let runs: Vec<_> = std::thread::scope(|scope| {
        let threads = [(); 7].map(|()| scope.spawn(|| inventory(&scratch, &["take", "1", "T-900"])));
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    });
    assert_eq!(runs.iter().filter(|ran| ran.status == Some(0)).count(), 4);
    assert_eq!(runs.iter().filter(|ran| ran.err.contains("Only 0 of T-900 are left")).count(), 3);
    assert_eq!(inventory(&scratch, &["sku", "T-900"]).ok(), "T-900,Torque wrench,Tools,64.00,0");
}

#[test]
fn the_inventory_can_be_searched_and_edited_on_the_web() {
    let (scratch, port) = (stocked_inventory(), free_port());
    let script = example("inventory/inventory.tool");
    let server = Talk::start(scratch.command(&["run", "-i", "a.image", &script, "serve", &port.to_string()]));
    await_port(port);
    let post = |path, sku| {
        let form = format!("sku={sku}&name=%3Cb%3E&category=Tools&price=1&stock=2");
        request(port, &format!("POST {path}"), "content-type: application/x-www-form-urlencoded\r\n", &form)
    };
    assert_eq!(
        [post("/new", "A-1").0, post("/parts/A-1", "A-2").0, post("/parts/A-1", "A-3").0],
        [303, 303, 404]
    );
    for (status, page) in [post("/new", "T-900"), post("/parts/A-2", "T-900")] {
        assert!(status == 422 && page.contains("Another part has the SKU T-900"), "{page}");
    }
    let page = ask(port, "GET /?q=tools").1;
    assert!(
        page.contains(">A-2</a></td><td>&lt;b&gt;</td>") && page.contains("T-900") && !page.contains("B-100")
    );
    assert_eq!(inventory(&scratch, &["sku", "A-2"]).ok(), "A-2,<b>,Tools,1.00,2");
    server.signal(libc::SIGTERM);
    assert_eq!(server.finish().err, "");
}

#[test]
fn a_query_reads_little_of_a_large_inventory() {
    let scratch = stocked_inventory();
    let queries = [&["sku", "T-900"][..], &["price", "64", "64"]];
    let bytes_read = || queries.map(|query| inventory(&scratch, query).statistic("bytes read"));
    let when_small = bytes_read();
    let rows: String = (0..30_000).map(|n| format!("S{n},Part {n},Kind {},{n}.01,1\n", n % 50)).collect();
    scratch.write("many.csv", format!("sku,name,category,price,stock\n{rows}"));
    assert_eq!(inventory(&scratch, &["import", "many.csv"]).ok(), "30008 parts");
    let image_bytes = scratch.read("a.image").len() as u64;
    for (small, large) in when_small.into_iter().zip(bytes_read()) {
        assert!(large < small + image_bytes / 10, "{small} bytes, and then {large} of {image_bytes}");
    }
}
