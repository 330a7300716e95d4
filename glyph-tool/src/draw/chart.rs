//! A ROM as a chart.
