// `npm start`, but Next serves the source with hot reload. The engine and the commands are built once, at the start.
process.env.EDGEWISE_DEV = "true";
await import("./start.js");

export {};
