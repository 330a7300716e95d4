#pragma once
#include "a_rather_long_file_name.h"

const char MSG_FINE[] PROGMEM = "Size 100% done"; // c=16
const char MSG_MISSING[] PROGMEM = "Start";
const char MSG_SUBSTITUTED[] PROGMEM = "Wait";
const char MSG_WIDE[] PROGMEM = "Press the knob";
const char MSG_LIMITED[] PROGMEM = "Cancel"; // c=6
const char MSG_PLACEHOLDER[] PROGMEM = "%d files";
const char MSG_CROWDED[] PROGMEM = "Letters";
