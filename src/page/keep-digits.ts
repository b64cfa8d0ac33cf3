"use strict";
// The background registers this script for the sites that have "Keep every digit" on.
