//! The parts: backends, their primitives, kernels and reductions.

use crate::{
    Plan, Row, Workload,
    inputs::{self, on_each_backend, random},
    whole::solving,
};
use four_squares::{BigInteger, Kernel, Method, Reduction, Solver, backend::Rug, rug::Integer};

/// The whole job with each backend's own power, since our kernels hide their differences.
pub(crate) fn backends(plan: &Plan) -> Vec<Row> {
    fn with<B: BigInteger>(kernel: Kernel, numbers: &[Integer]) -> Option<Workload> {
        Some(solving::<B>(B::NAME, Solver::new().kernel(kernel), numbers))
    }
    let rows = |(bits, count)| {
        let numbers = &random(bits, count);
        [("backend", Kernel::Backend), ("auto", Kernel::Auto)].map(|(name, kernel)| {
            Row::new(format!("{bits}, kernel {name}"), on_each_backend!(with(kernel, numbers)))
        })
    };
    plan.sizes(&[(256, 5000), (1024, 1000), (4096, 100)], 1024).into_iter().flat_map(rows).collect()
}

pub(crate) fn primitives(plan: &Plan) -> Vec<Row> {
    /// The operands are a number of twice the size, an odd modulus, and a residue.
    fn running<B: BigInteger>(
        operation: &'static str,
        operands: &[[Integer; 3]],
    ) -> Option<Workload> {
        let operands =
            operands.iter().map(|three| three.each_ref().map(inputs::backend::<B>)).collect();
        let job: fn(&[B; 3]) -> Option<B> = match operation {
            "product" => |[_, m, x]| Some(m.mul(x)),
            "division" => |[wide, m, _]| Some(wide.div_rem(m).0),
            "square root" => |[_, m, _]| Some(m.isqrt()),
            "inverse" => |[_, m, x]| x.inverse(m),
            "power" => |[_, m, x]| Some(x.pow_mod(m, m)),
            _ => |[_, m, _]| Some(B::from_decimal(&m.to_decimal())),
        };
        Some(Workload::new(B::NAME, operands, job))
    }
    let mut rows = Vec::new();
    for operation in
        ["product", "division", "square root", "inverse", "power", "to decimal and back"]
    {
        let sizes = if operation == "power" {
            &[(256, 4000), (2048, 100)][..]
        } else {
            &[(256, 20_000), (2048, 4000), (65_536, 16)]
        };
        for (bits, count) in plan.sizes(sizes, 2048) {
            let all = inputs::stream(2 * bits, 0)
                .zip(inputs::stream(bits, 1))
                .zip(inputs::stream(bits - 1, 2));
            let operands: &Vec<_> =
                &all.take(count).map(|((wide, m), x)| [wide, m | 1, x]).collect();
            rows.push(Row::new(
                format!("{operation}, {bits}"),
                on_each_backend!(running(operation, operands)),
            ));
        }
    }
    rows
}

/// The whole job on rug with each kernel forced.
pub(crate) fn kernels(plan: &Plan) -> Vec<Row> {
    let kernels = [
        ("backend", Kernel::Backend),
        ("portable", Kernel::Portable),
        ("avx2", Kernel::Avx2),
        ("ifma", Kernel::Ifma),
    ];
    let row = |(bits, count)| {
        let numbers = &random(bits, count);
        let column = |(name, kernel): (&str, Kernel)| {
            kernel
                .is_available()
                .then(|| solving::<Rug>(name, Solver::new().kernel(kernel), numbers))
        };
        Row::new(bits, kernels.map(column))
    };
    let sizes = [(512, 3000), (1024, 1000), (2048, 500), (4096, 100), (6144, 50), (8192, 30)];
    plan.sizes(&sizes, 2048).into_iter().map(row).collect()
}

fn reducing(name: &str, solver: Solver, roots: &[[Integer; 3]]) -> Option<Workload> {
    Some(Workload::checked(name, roots.to_vec(), move |[w, x, y]| {
        solver.four_squares_from_root(w, [x, y])
    }))
}

/// From a root to four squares, against GMP's extended gcd of w and x with its one cheap cofactor.
pub(crate) fn reduction(plan: &Plan) -> Vec<Row> {
    let row = |(bits, count)| {
        let roots = &inputs::roots(bits, count);
        let gcdext = Workload::new("GMP's gcdext", roots.clone(), |[w, x, _]| {
            <(Integer, Integer)>::from(x.extended_gcd_ref(w))
        });
        let with = |name, reduction| reducing(name, Solver::new().reduction(reduction), roots);
        let lehmer = with("Lehmer", Reduction::Lehmer).filter(|_| bits < 1 << 20);
        Row::new(
            bits,
            [
                Some(gcdext),
                with("auto", Reduction::Auto),
                lehmer,
                with("half-gcd", Reduction::HalfGcd),
            ],
        )
    };
    let sizes = [
        (2048, 3000),
        (4096, 2000),
        (8192, 1000),
        (16_384, 500),
        (32_768, 200),
        (65_536, 80),
        (1 << 17, 40),
        (1 << 20, 8),
    ];
    plan.sizes(&sizes, 1 << 17).into_iter().map(row).collect()
}

/// The textbook expansion against the method that the paper replaces.
pub(crate) fn quaternions(plan: &Plan) -> Vec<Row> {
    let row = |(bits, count)| {
        let roots = &inputs::roots(bits, count);
        let columns = [
            reducing("textbook", Solver::new().reduction(Reduction::Textbook), roots),
            reducing("quaternion", Solver::new().method(Method::Quaternion), roots),
            reducing("auto", Solver::new(), roots),
        ];
        Row::new(bits, columns)
    };
    plan.sizes(&[(256, 1000), (2048, 100), (16_384, 8)], 2048).into_iter().map(row).collect()
}
