//! The command, as a user runs it.

mod charts;
mod conductivity;
mod doses;
mod manual;
mod plant;
mod readings;
mod reagents;
mod solutions;
mod support;
mod water;
