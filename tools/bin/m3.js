#!/usr/bin/env node
import "../dist/bundle/m3.js";
