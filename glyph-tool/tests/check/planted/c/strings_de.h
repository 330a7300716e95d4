#pragma once
#include "a_rather_long_file_name.h"

const char MSG_FINE[] PROGMEM = "Größe 100% da"; // c=16
const char MSG_MISSING[] PROGMEM = "Start 漢";
const char MSG_SUBSTITUTED[] PROGMEM = "„Warten“";
const char MSG_WIDE[] PROGMEM = "Bitte den Knopf drücken";
const char MSG_LIMITED[] PROGMEM = "Abbrechen"; // c=6
const char MSG_PLACEHOLDER[] PROGMEM = "%s Dateien";
const char MSG_CROWDED[] PROGMEM = "áčďéěíňóř";
