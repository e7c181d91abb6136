// Stands for node:child_process in the command's bundle. Commander asks for it at once, and it is slow to load.
module.exports = new Proxy({}, { get: (_, name) => process.getBuiltinModule('node:child_process')[name] });
