PRAGMA user_version = 1; PRAGMA application_id = 1298754668;
CREATE TABLE sessions (
     key INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, user_id TEXT NOT NULL, flow_kind TEXT NOT NULL,
     updated_at INTEGER NOT NULL, data TEXT NOT NULL
   ) STRICT;
CREATE INDEX sessions_by_user ON sessions (user_id, updated_at, id);
CREATE INDEX sessions_by_age ON sessions (updated_at, id);
CREATE TABLE requests (
     id TEXT PRIMARY KEY, session INTEGER NOT NULL, user_id TEXT NOT NULL, flow_kind TEXT NOT NULL,
     status TEXT NOT NULL, first INTEGER NOT NULL, created_at INTEGER NOT NULL,
     token INTEGER NOT NULL, due_at INTEGER, data TEXT NOT NULL
   ) STRICT;
CREATE INDEX requests_by_session ON requests (session, first);
CREATE INDEX requests_by_user ON requests (user_id, created_at, id);
CREATE INDEX requests_by_status ON requests (status, created_at, id);
CREATE INDEX requests_unfinished ON requests (session, status) WHERE status IN ('queued', 'running', 'suspended', 'blocked');
CREATE INDEX requests_active ON requests (user_id) WHERE status IN ('queued', 'running');
CREATE INDEX requests_due ON requests (due_at) WHERE due_at IS NOT NULL;
CREATE TABLE items (
     id INTEGER PRIMARY KEY, session INTEGER NOT NULL, sequence INTEGER NOT NULL, request_id TEXT NOT NULL,
     type TEXT NOT NULL, data TEXT NOT NULL
   ) STRICT;
CREATE TABLE positions (
     session INTEGER NOT NULL, sequence INTEGER NOT NULL, item INTEGER NOT NULL, PRIMARY KEY (session, sequence)
   ) STRICT, WITHOUT ROWID;
CREATE TABLE indexed (generation INTEGER NOT NULL, through INTEGER NOT NULL) STRICT;
CREATE TABLE documents (
     written INTEGER PRIMARY KEY, scope TEXT NOT NULL, name TEXT NOT NULL, data TEXT NOT NULL, UNIQUE (scope, name)
   ) STRICT;
INSERT INTO sessions VALUES (1, 's1', 'ann', 'shop', 1797823826074, '{"sessionId":"s1","userId":"ann","flowKind":"shop","flowId":"default","createdAt":1797823825924,"updatedAt":1797823826074,"title":"How long?"}');
INSERT INTO requests VALUES ('req_31puJc7oHGZxJU7xR6WZWU', 1, 'ann', 'shop', 'completed', 1, 1797823825924, 2, null, '{"requestId":"req_31puJc7oHGZxJU7xR6WZWU","sessionId":"s1","userId":"ann","flowKind":"shop","action":"chat","status":"completed","createdAt":1797823825924,"updatedAt":1797823826053,"token":2,"first":1,"statusAt":15,"last":15,"waits":[],"fingerprint":"uTZZDIrtjAcwkCVGQlYxW5","parallel":false}');
INSERT INTO requests VALUES ('req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 1, 'ann', 'shop', 'suspended', 16, 1797823826058, 2, null, '{"requestId":"req_HQ5lxFH_PzZ1fsfgtaZ1Eo","sessionId":"s1","userId":"ann","flowKind":"shop","action":"chat","status":"suspended","createdAt":1797823826058,"updatedAt":1797823826074,"token":2,"first":16,"statusAt":29,"last":29,"waits":[{"id":"ie-JtJ6m0icVO2","kind":"question","sequenceNumber":28}],"fingerprint":"lWEmW5vFIbU13gr7jGcJcg","parallel":false}');
INSERT INTO items VALUES (1, 1, 1, 'req_31puJc7oHGZxJU7xR6WZWU', 'request', '{"at":1797823825924,"status":"running","action":"chat","input":"How long?"}');
INSERT INTO items VALUES (2, 1, 2, 'req_31puJc7oHGZxJU7xR6WZWU', 'message', '{"at":1797823825924,"id":"i_m1XpqkJB6vX37nXNyTY7oA","role":"user","text":"How long?","status":"completed"}');
INSERT INTO items VALUES (3, 1, 3, 'req_31puJc7oHGZxJU7xR6WZWU', 'block-start', '{"at":1797823825932,"blockName":"agent","stepKey":"agent","phase":"main","kind":"generator","input":"How long?"}');
INSERT INTO items VALUES (4, 1, 4, 'req_31puJc7oHGZxJU7xR6WZWU', 'model-start', '{"at":1797823826032,"blockName":"agent","stepKey":"agent","phase":"main","id":"iABisxv9E3-Hp0","provider":"scripted","modelId":"scripted","round":0,"attempt":1,"state":{"fields":["refunds"],"values":{"refunds":0}},"prompt":{"instructions":"Help."},"tools":["terms","refund"],"phase":"model"}');
INSERT INTO items VALUES (5, 1, 5, 'req_31puJc7oHGZxJU7xR6WZWU', 'tool-call', '{"at":1797823826045,"blockName":"agent","stepKey":"agent","phase":"main","id":"iABisxv9E3-Hp1","toolName":"terms","input":{},"phase":"tool-call"}');
INSERT INTO items VALUES (6, 1, 6, 'req_31puJc7oHGZxJU7xR6WZWU', 'model-call', '{"at":1797823826045,"blockName":"agent","stepKey":"agent","phase":"main","id":"iABisxv9E3-Hp0","provider":"scripted","modelId":"scripted","round":0,"durationMs":11,"finishReason":"tool-calls","usage":{"inputTokens":68,"outputTokens":10,"totalTokens":78},"parts":[{"type":"tool-call","id":"iABisxv9E3-Hp1","toolCallId":"call-0-0"}],"phase":"model"}');
INSERT INTO items VALUES (7, 1, 7, 'req_31puJc7oHGZxJU7xR6WZWU', 'block-start', '{"at":1797823826047,"blockName":"terms","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/terms","phase":"tool-result","parentCallId":"iABisxv9E3-Hp1","kind":"handler","input":{}}');
INSERT INTO items VALUES (8, 1, 8, 'req_31puJc7oHGZxJU7xR6WZWU', 'block-end', '{"at":1797823826047,"blockName":"terms","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/terms","phase":"tool-result","parentCallId":"iABisxv9E3-Hp1","output":{"$m":"blob","v":"dWHzcVXbji9BAXTvNcqufz"},"durationMs":1}');
INSERT INTO items VALUES (9, 1, 9, 'req_31puJc7oHGZxJU7xR6WZWU', 'tool-result', '{"at":1797823826047,"blockName":"agent","stepKey":"agent","phase":"main","id":"iABisxv9E3-Hp1","toolName":"terms","output":{"$m":"blob","v":"dWHzcVXbji9BAXTvNcqufz"},"phase":"tool-result"}');
INSERT INTO items VALUES (10, 1, 10, 'req_31puJc7oHGZxJU7xR6WZWU', 'model-start', '{"at":1797823826048,"blockName":"agent","stepKey":"agent","phase":"main","id":"iABisxv9E3-Hp2","provider":"scripted","modelId":"scripted","round":1,"attempt":1,"state":{"fields":["refunds"],"values":{"refunds":0}},"phase":"model"}');
INSERT INTO items VALUES (11, 1, 11, 'req_31puJc7oHGZxJU7xR6WZWU', 'text-delta', '{"at":1797823826050,"blockName":"agent","stepKey":"agent","phase":"model","id":"iABisxv9E3-Hp3","text":"Twelve days."}');
INSERT INTO items VALUES (12, 1, 12, 'req_31puJc7oHGZxJU7xR6WZWU', 'message', '{"at":1797823826051,"blockName":"agent","stepKey":"agent","phase":"main","id":"iABisxv9E3-Hp3","role":"assistant","text":"Twelve days.","status":"completed","phase":"model"}');
INSERT INTO items VALUES (13, 1, 13, 'req_31puJc7oHGZxJU7xR6WZWU', 'model-call', '{"at":1797823826051,"blockName":"agent","stepKey":"agent","phase":"main","id":"iABisxv9E3-Hp2","provider":"scripted","modelId":"scripted","round":1,"durationMs":2,"finishReason":"stop","usage":{"inputTokens":352,"outputTokens":6,"totalTokens":358},"parts":[{"type":"text","id":"iABisxv9E3-Hp3"}],"phase":"model"}');
INSERT INTO items VALUES (14, 1, 14, 'req_31puJc7oHGZxJU7xR6WZWU', 'block-end', '{"at":1797823826052,"blockName":"agent","stepKey":"agent","phase":"main","output":"Twelve days.","durationMs":120}');
INSERT INTO items VALUES (15, 1, 15, 'req_31puJc7oHGZxJU7xR6WZWU', 'request', '{"at":1797823826053,"status":"completed","action":"chat","output":"Twelve days.","usage":{"inputTokens":420,"outputTokens":16,"totalTokens":436}}');
INSERT INTO items VALUES (16, 1, 16, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'request', '{"at":1797823826058,"status":"running","action":"chat","input":"Refund it."}');
INSERT INTO items VALUES (17, 1, 17, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'message', '{"at":1797823826058,"id":"i___UkCfRkMVufqEwLaQCAIg","role":"user","text":"Refund it.","status":"completed"}');
INSERT INTO items VALUES (18, 1, 18, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'block-start', '{"at":1797823826059,"blockName":"agent","stepKey":"agent","phase":"main","kind":"generator","input":"Refund it."}');
INSERT INTO items VALUES (19, 1, 19, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'model-start', '{"at":1797823826063,"blockName":"agent","stepKey":"agent","phase":"main","id":"ie-JtJ6m0icVO0","provider":"scripted","modelId":"scripted","round":0,"attempt":1,"state":{"fields":["refunds"],"values":{"refunds":0}},"prompt":{"instructions":"Help.","history":[{"view":{"through":17,"maxTurns":100,"maxTokens":100000},"start":0,"end":4}]},"tools":["terms","refund"],"phase":"model"}');
INSERT INTO items VALUES (20, 1, 20, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'tool-call', '{"at":1797823826065,"blockName":"agent","stepKey":"agent","phase":"main","id":"ie-JtJ6m0icVO1","toolName":"refund","input":{"order":"A1"},"phase":"tool-call"}');
INSERT INTO items VALUES (21, 1, 21, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'model-call', '{"at":1797823826065,"blockName":"agent","stepKey":"agent","phase":"main","id":"ie-JtJ6m0icVO0","provider":"scripted","modelId":"scripted","round":0,"durationMs":2,"finishReason":"tool-calls","usage":{"inputTokens":386,"outputTokens":13,"totalTokens":399},"parts":[{"type":"tool-call","id":"ie-JtJ6m0icVO1","toolCallId":"call-2-0"}],"phase":"model"}');
INSERT INTO items VALUES (22, 1, 22, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'block-start', '{"at":1797823826066,"blockName":"refund","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/refund","phase":"tool-result","parentCallId":"ie-JtJ6m0icVO1","kind":"handler","input":{"order":"A1"}}');
INSERT INTO items VALUES (23, 1, 23, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'block-start', '{"at":1797823826066,"blockName":"reserve","parentBlockName":"refund","stepKey":"agent/refund/reserve()","phase":"tool-result","parentCallId":"ie-JtJ6m0icVO1","kind":"step"}');
INSERT INTO items VALUES (24, 1, 24, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'block-end', '{"at":1797823826068,"blockName":"reserve","parentBlockName":"refund","stepKey":"agent/refund/reserve()","phase":"tool-result","parentCallId":"ie-JtJ6m0icVO1","output":{"at":{"$m":"date","v":"1970-01-01T00:00:00.000Z"},"cents":{"$m":"bigint","v":"500"},"seal":{"$m":"bytes","v":"AP8="},"tags":{"$m":"set","v":["$m"]}},"durationMs":1}');
INSERT INTO items VALUES (25, 1, 25, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'state', '{"at":1797823826070,"blockName":"refund","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/refund","phase":"tool-result","parentCallId":"ie-JtJ6m0icVO1","effect":"!session.inc%3Arefunds~a4ayc_","scope":"session","change":{"op":"patch","fields":{"refunds":1}}}');
INSERT INTO items VALUES (26, 1, 26, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'state', '{"at":1797823826071,"blockName":"refund","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/refund","phase":"tool-result","parentCallId":"ie-JtJ6m0icVO1","effect":"!user.inc%3Arefunds~a4ayc_","scope":"user","change":{"op":"patch","fields":{"refunds":1}}}');
INSERT INTO items VALUES (27, 1, 27, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'resource', '{"at":1797823826072,"blockName":"refund","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/refund","phase":"tool-result","parentCallId":"ie-JtJ6m0icVO1","blockName":"refund","effect":"!ledger.session.update-file~rJ1irg","scope":"session","name":"ledger","version":1,"change":{"op":"write-file","path":"log.md","hash":"2CMdxO3V0VoaQogSGwTlDH","size":3,"binary":false}}');
INSERT INTO items VALUES (28, 1, 28, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'suspension', '{"at":1797823826073,"blockName":"refund","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/refund","phase":"tool-result","parentCallId":"ie-JtJ6m0icVO1","effect":"!question","kind":"question","prompt":"Why?","id":"ie-JtJ6m0icVO2"}');
INSERT INTO items VALUES (29, 1, 29, 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'request', '{"at":1797823826074,"status":"suspended","action":"chat","usage":{"inputTokens":386,"outputTokens":13,"totalTokens":399}}');
INSERT INTO positions VALUES (1, 1, 1);
INSERT INTO positions VALUES (1, 2, 2);
INSERT INTO positions VALUES (1, 3, 3);
INSERT INTO positions VALUES (1, 4, 4);
INSERT INTO positions VALUES (1, 5, 5);
INSERT INTO positions VALUES (1, 6, 6);
INSERT INTO positions VALUES (1, 7, 7);
INSERT INTO positions VALUES (1, 8, 8);
INSERT INTO positions VALUES (1, 9, 9);
INSERT INTO positions VALUES (1, 10, 10);
INSERT INTO positions VALUES (1, 11, 11);
INSERT INTO positions VALUES (1, 12, 12);
INSERT INTO positions VALUES (1, 13, 13);
INSERT INTO positions VALUES (1, 14, 14);
INSERT INTO positions VALUES (1, 15, 15);
INSERT INTO indexed VALUES (97846452472684, 15);
INSERT INTO documents VALUES (1, 'session:s1', 'blob/dWHzcVXbji9BAXTvNcqufz', '"Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. "');
INSERT INTO documents VALUES (2, 'session:s1', 'state', '{"version":1,"state":{"refunds":1}}');
INSERT INTO documents VALUES (3, 'user:ann', 'state', '{"version":1,"state":{"refunds":1}}');
INSERT INTO documents VALUES (4, 'session:s1', 'resource/ledger/journal/1', '{"version":1,"at":1797823826072,"requestId":"req_HQ5lxFH_PzZ1fsfgtaZ1Eo","blockName":"refund","change":{"op":"write-file","path":"log.md","hash":"2CMdxO3V0VoaQogSGwTlDH","size":3,"binary":false}}');
INSERT INTO documents VALUES (5, 'session:s1', 'resource/ledger/file/log.md', '{"hash":"2CMdxO3V0VoaQogSGwTlDH","size":3,"binary":false}');
INSERT INTO documents VALUES (6, 'session:s1', 'blob/2CMdxO3V0VoaQogSGwTlDH', '"A1;"');
INSERT INTO documents VALUES (7, 'session:s1', 'resource/ledger', '{"version":1,"state":{}}');
