//! Tables 1 to 3 of Daryaei and Yaghoobi (doi:10.22067/ijnao.2023.83361.1290), digit for digit as published.

pub struct Table {
    pub number: usize,
    /// The preset that it reports on.
    pub example: &'static str,
    pub rows: &'static [Row],
    /// Why a run under the tie rule differs from it.
    pub differences: &'static str,
    /// The preset whose tie choices give the table exactly.
    pub replay: Option<&'static str>,
}

/// An iteration at which the best iterate improved.
pub struct Row {
    pub iteration: usize,
    pub x: &'static [&'static str],
    pub value: &'static str,
}

impl Row {
    /// To the printed digits, give or take one in the last: the paper sometimes cuts off rather than rounds.
    pub fn matches(&self, x: &[f64], value: f64) -> bool {
        let agrees = |printed: &str, number: f64| {
            let decimals = printed.split_once('.').map_or(4, |(_, decimals)| decimals.len());
            printed.parse::<f64>().is_ok_and(|printed| (printed - number).abs() <= 1.5 * 0.1_f64.powi(decimals as i32))
        };
        agrees(self.value, value) && self.x.iter().zip(x).all(|(printed, &x)| agrees(printed, x))
    }
}

pub const TABLES: [Table; 3] = [
    Table {
        number: 1,
        example: "3",
        rows: &[
            Row { iteration: 1, x: &["0.695813", "0.304187"], value: "0.507385" },
            Row { iteration: 13, x: &["0.685517", "0.314483"], value: "0.507329" },
            Row { iteration: 20, x: &["0.690637", "0.309363"], value: "0.507317" },
            Row { iteration: 34, x: &["0.688083", "0.311917"], value: "0.507314" },
            Row { iteration: 64, x: &["0.688721", "0.311279"], value: "0.507312" },
        ],
        differences: "Every cut leaves two valleys of equal depth, and taking the other one first explains the \
            second row. No order of ties explains the last two; the tolerance of the paper's MILP solver is the \
            likely cause. This run also improves once at a point that the table does not list.",
        replay: None,
    },
    Table {
        number: 2,
        example: "4",
        rows: &[
            Row { iteration: 1, x: &["0.0859", "0.9609", "1.3009"], value: "0.4859" },
            Row { iteration: 2, x: &["0.2923", "1.1673", "0.3723"], value: "0.2407" },
            Row { iteration: 4, x: &["0.4787", "0.6702", "0.5587"], value: "0.2282" },
            Row { iteration: 5, x: &["0.5668", "0.7583", "0.1623"], value: "0.1947" },
            Row { iteration: 27, x: &["0.5604", "0.6496", "0.3444"], value: "0.1919" },
            Row { iteration: 33, x: &["0.5796", "0.6689", "0.25784"], value: "0.1916" },
        ],
        differences: "Ties alone: where several valleys are equally deep, the paper's solver took them in another \
            order. The paper also leaves the vertices out of its best value, so its first row is higher than the \
            best shown here.",
        replay: Some("table-2"),
    },
    Table {
        number: 3,
        example: "5",
        rows: &[
            Row { iteration: 1, x: &["0.3812", "0.3176", "0.3012"], value: "0.2199" },
            Row { iteration: 3, x: &["0.6923", "0", "0.3077"], value: "0.1744" },
            Row { iteration: 22, x: &["0.6136", "0", "0.3864"], value: "0.1694" },
        ],
        differences: "Ties alone: on the boundary a whole segment is often lowest. The paper's solver took other \
            points of those segments, and its later points follow from them.",
        replay: Some("table-3"),
    },
];

/// Choices among tied minimisers that put every row of Table 2 on its published iteration.
/// They are not published. A run checks each one against its own minorant.
pub const TABLE_2_CHOICES: &[&[f64]] = &[
    &[0.085906905549, 0.960910805384, 1.300913075278],
    &[0.292261901742, 1.167265801578, 0.372315592407],
    &[0.395439399839, 0.135490820611, 1.610445569568],
    &[0.478659333282, 0.670205984139, 0.558713023947],
    &[0.566755677508, 0.758302328365, 0.16227947493],
    &[0.570845925454, 0.277862683069, 0.870668199034],
    &[0.25155769201, 1.489493752847, 0.011086294699],
    &[0.659711500445, 0.36672825806, 0.470773111575],
    &[0.678853473998, 0.507467963853, 0.202237632227],
    &[0.364395347731, 1.188593337591, 0.12392395042],
    &[0.717053893744, 0.565892212511, 0.0],
    &[0.7381689876, 0.157508292313, 0.54923059873],
    &[0.256495395804, 0.936802709112, 0.825309748919],
    &[0.749943077875, 0.317895686847, 0.273327236104],
    &[0.401786513416, 0.956265325275, 0.36024247184],
    &[0.53724877944, 0.925502441119, 0.0],
    &[0.0, 1.63809891604, 0.54285162594],
    &[0.783501749221, 0.402180483848, 0.046224026565],
    &[0.793989701381, 0.159704840971, 0.378473634401],
    &[0.807238373397, 0.0, 0.57828487981],
    &[0.639197922658, 0.0, 1.082406232027],
    &[0.009533188336, 1.386120397892, 0.892219838155],
    &[0.584594273962, 0.799247789062, 0.047345494521],
    &[0.528949021854, 0.523643232369, 0.627688085885],
    &[0.41300457572, 1.03175034981, 0.213360748125],
    &[0.820749867675, 0.2639025603, 0.141896556523],
    &[0.560370800868, 0.649647171608, 0.344416839982],
    &[0.456641586939, 0.807618149089, 0.41864801555],
    &[0.048565747272, 1.700239879087, 0.303942939554],
    &[0.339672534389, 0.56848461761, 1.128255470418],
    &[0.288490797274, 1.02395714603, 0.598591889134],
    &[0.837791182622, 0.030552809225, 0.440797238297],
    &[0.579610937287, 0.668887308027, 0.257836226096],
];

/// The same for Table 3.
pub const TABLE_3_CHOICES: &[&[f64]] = &[
    &[0.381182803399, 0.317630484856, 0.301186711745],
    &[0.0, 0.451251680689, 0.548748319311],
    &[0.692296729507, 0.0, 0.307703270493],
    &[0.387699362146, 0.0, 0.612300637854],
    &[0.354811815925, 0.645188184075, 0.0],
    &[0.655967454691, 0.344032545309, 0.0],
    &[0.097965757888, 0.689497764804, 0.212536477308],
    &[0.509011583741, 0.08878732945, 0.402201086809],
    &[0.153505838128, 0.144240004432, 0.70225415744],
    &[0.782987554579, 0.090690825072, 0.126321620349],
    &[0.453067015922, 0.445482764694, 0.101450219384],
    &[0.215910913806, 0.479947367462, 0.304141718732],
    &[0.573466449447, 0.153242195156, 0.273291355398],
    &[0.38010185233, 0.153242195156, 0.466655952514],
    &[0.193113817187, 0.784645824103, 0.022240358709],
    &[0.652939384139, 0.194888207028, 0.152172408833],
    &[0.80138524288, 0.19861475712, 0.0],
    &[0.241954540025, 0.232688706328, 0.525356753647],
    &[0.519986956204, 0.314676795169, 0.165336248627],
    &[0.327527165254, 0.517668823832, 0.154804010914],
    &[0.493221645525, 0.0, 0.506778354475],
    &[0.613588851408, 0.0, 0.386411148592],
];
