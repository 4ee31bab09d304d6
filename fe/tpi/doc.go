// Package tpi is Talking Party Identification (SS-TPI, EN 300 392-12-3): its PDUs,
// its seven entities, and a ready host for each.
//
// A SwMI and a Radio value make the hosts. Four entities serve calls: ServedUserMS
// reads the downlink PDUs themselves, while GroupControllingSwMI, ServedUserSwMI and
// TalkingSendingUserSwMI hear from call control by the On signals and answer with the
// With signals, which say what to put in the basic call PDUs. The other three manage
// activation and names, which a Store keeps.
//
// To change one decision, embed the ready host in your own: its tasks fill the Data
// that later symbols read. The variables that end in Process, and [Package], are
// tables for generated code and tools.
// [Setup], [SetupConfig] and [SetupSubscriber] are for scenarios.
package tpi
