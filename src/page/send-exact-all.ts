"use strict";
import { announceSendExact } from "./announce-send-exact";

announceSendExact("all");
