const { Dag } = require("@traversa/core")
const { Decode, IO } = require("@traversa/effect")
const Csv = require("@traversa/effect/Csv")
const effect = require("effect")
const { z } = require("zod")

module.exports = { Csv, Dag, Decode, effect, IO, z }
