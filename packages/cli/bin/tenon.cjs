#!/usr/bin/env node
// Package managers link a bin at install time, which in a checkout comes before the build.
require("../dist/main.js");
