"use strict";
import { announceKeepDigits } from "./announce-keep-digits";

announceKeepDigits("ids");
