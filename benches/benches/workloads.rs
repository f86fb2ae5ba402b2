//! Every workload under criterion, as `<operation>/<field>/<size>/<scratch>`.

use criterion::{Criterion, SamplingMode};
use ip_bench_protocol::Scratch;

const SIZES: [usize; 3] = [1 << 6, 1 << 12, 1 << 16];

fn main() {
    let workloads = ip_benches::workloads();
    if workloads.iter().next().is_none() {
        eprintln!(
            "No workload is built: pass `--features all`, or such as `--features headline,mul`."
        );
    }
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    for workload in workloads.iter().filter(|workload| workload.is_operation()) {
        let mut group = criterion.benchmark_group(format!("{}/{}", workload.name, workload.field));
        group.sampling_mode(SamplingMode::Flat);
        for size in SIZES {
            for scratch in Scratch::DIAL {
                // Made on first use, so that a filter skips the preparation too.
                let mut instance = None;
                group.bench_function(format!("{size}/{scratch}"), |bencher| {
                    let instance = instance.get_or_insert_with(|| workload.prepare(size, scratch));
                    instance.reset();
                    bencher.iter(|| instance.call().expect("workloads are valid"));
                });
            }
        }
        group.finish();
    }
    criterion.final_summary();
}
