CREATE SCHEMA "millrace";
CREATE TABLE "millrace".format (version integer NOT NULL);
    INSERT INTO "millrace".format VALUES (0);

    -- Each append moves "cursor". It has no index and the pages have room, so that the row is rewritten in place.
    CREATE TABLE "millrace".sessions (
      id text COLLATE "C" NOT NULL PRIMARY KEY, user_id text COLLATE "C" NOT NULL, flow_kind text COLLATE "C" NOT NULL, updated_at bigint NOT NULL, cursor bigint NOT NULL,
      data text NOT NULL
    ) WITH (fillfactor = 80);
    CREATE INDEX sessions_by_user ON "millrace".sessions (user_id, updated_at, id);
    CREATE INDEX sessions_by_age ON "millrace".sessions (updated_at, id);

    -- "job" is the pg-boss job that will deliver the request, or under which it runs.
    CREATE TABLE "millrace".requests (
      id text COLLATE "C" NOT NULL PRIMARY KEY, session_id text COLLATE "C" NOT NULL, user_id text COLLATE "C" NOT NULL, status text NOT NULL, first bigint NOT NULL,
      created_at bigint NOT NULL, token bigint NOT NULL, job uuid, data text NOT NULL
    );
    CREATE INDEX requests_by_session ON "millrace".requests (session_id, first);
    CREATE INDEX requests_by_user ON "millrace".requests (user_id, created_at, id);
    CREATE INDEX requests_by_status ON "millrace".requests (status, created_at, id);
    CREATE INDEX requests_unfinished ON "millrace".requests (session_id, status) WHERE status IN ('queued', 'running', 'suspended', 'blocked');
    CREATE INDEX requests_active ON "millrace".requests (user_id) WHERE status IN ('queued', 'running');

    CREATE TABLE "millrace".items (
      sequence bigint NOT NULL, session_id text COLLATE "C" NOT NULL, request_id text COLLATE "C" NOT NULL, type text NOT NULL, data text NOT NULL,
      PRIMARY KEY (session_id, sequence)
    );

    -- "slot" is the name, shortened where an index could not hold it. "written" orders documents by their last write.
    CREATE TABLE "millrace".documents (
      written bigserial, scope text COLLATE "C" NOT NULL, slot text COLLATE "C" NOT NULL, name text COLLATE "C" NOT NULL, data text NOT NULL, PRIMARY KEY (scope, slot)
    );

    CREATE TABLE "millrace".receipts (id uuid PRIMARY KEY, at timestamptz NOT NULL DEFAULT now());
UPDATE "millrace".format SET version = 1;
INSERT INTO millrace.sessions VALUES ('s1', 'ann', 'shop', '1797823826791', '31', '{"sessionId":"s1","userId":"ann","flowKind":"shop","flowId":"default","createdAt":1797823826578,"updatedAt":1797823826791,"title":"How long?"}');
INSERT INTO millrace.requests VALUES ('req_31puJc7oHGZxJU7xR6WZWU', 's1', 'ann', 'completed', '1', '1797823826578', '3', null, '{"requestId":"req_31puJc7oHGZxJU7xR6WZWU","sessionId":"s1","userId":"ann","flowKind":"shop","action":"chat","status":"completed","createdAt":1797823826578,"updatedAt":1797823826656,"token":3,"first":1,"statusAt":16,"last":16,"waits":[],"fingerprint":"uTZZDIrtjAcwkCVGQlYxW5","parallel":false}');
INSERT INTO millrace.requests VALUES ('req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 's1', 'ann', 'suspended', '17', '1797823826686', '3', null, '{"requestId":"req_HQ5lxFH_PzZ1fsfgtaZ1Eo","sessionId":"s1","userId":"ann","flowKind":"shop","action":"chat","status":"suspended","createdAt":1797823826686,"updatedAt":1797823826791,"token":3,"first":17,"statusAt":31,"last":31,"waits":[{"id":"iq0I5bOC8QjXw2","kind":"question","sequenceNumber":30}],"fingerprint":"lWEmW5vFIbU13gr7jGcJcg","parallel":false}');
INSERT INTO millrace.items VALUES ('1', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'request', '{"at":1797823826578,"status":"queued","action":"chat","input":"How long?"}');
INSERT INTO millrace.items VALUES ('2', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'message', '{"at":1797823826578,"id":"i_skfqoNRW3fmKQ-ALP0_bFA","role":"user","text":"How long?","status":"completed"}');
INSERT INTO millrace.items VALUES ('3', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'request', '{"at":1797823826611,"status":"running","action":"chat"}');
INSERT INTO millrace.items VALUES ('4', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'block-start', '{"at":1797823826620,"blockName":"agent","stepKey":"agent","phase":"main","kind":"generator","input":"How long?"}');
INSERT INTO millrace.items VALUES ('5', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'model-start', '{"at":1797823826628,"blockName":"agent","stepKey":"agent","phase":"main","id":"i6UrHHmgH2CTt0","provider":"scripted","modelId":"scripted","round":0,"attempt":1,"state":{"fields":["refunds"],"values":{"refunds":0}},"prompt":{"instructions":"Help."},"tools":["terms","refund"],"phase":"model"}');
INSERT INTO millrace.items VALUES ('6', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'tool-call', '{"at":1797823826629,"blockName":"agent","stepKey":"agent","phase":"main","id":"i6UrHHmgH2CTt1","toolName":"terms","input":{},"phase":"tool-call"}');
INSERT INTO millrace.items VALUES ('7', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'model-call', '{"at":1797823826629,"blockName":"agent","stepKey":"agent","phase":"main","id":"i6UrHHmgH2CTt0","provider":"scripted","modelId":"scripted","round":0,"durationMs":1,"finishReason":"tool-calls","usage":{"inputTokens":68,"outputTokens":10,"totalTokens":78},"parts":[{"type":"tool-call","id":"i6UrHHmgH2CTt1","toolCallId":"call-0-0"}],"phase":"model"}');
INSERT INTO millrace.items VALUES ('8', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'block-start', '{"at":1797823826639,"blockName":"terms","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/terms","phase":"tool-result","parentCallId":"i6UrHHmgH2CTt1","kind":"handler","input":{}}');
INSERT INTO millrace.items VALUES ('9', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'block-end', '{"at":1797823826639,"blockName":"terms","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/terms","phase":"tool-result","parentCallId":"i6UrHHmgH2CTt1","output":{"$m":"blob","v":"dWHzcVXbji9BAXTvNcqufz"},"durationMs":1}');
INSERT INTO millrace.items VALUES ('10', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'tool-result', '{"at":1797823826639,"blockName":"agent","stepKey":"agent","phase":"main","id":"i6UrHHmgH2CTt1","toolName":"terms","output":{"$m":"blob","v":"dWHzcVXbji9BAXTvNcqufz"},"phase":"tool-result"}');
INSERT INTO millrace.items VALUES ('11', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'model-start', '{"at":1797823826644,"blockName":"agent","stepKey":"agent","phase":"main","id":"i6UrHHmgH2CTt2","provider":"scripted","modelId":"scripted","round":1,"attempt":1,"state":{"fields":["refunds"],"values":{"refunds":0}},"phase":"model"}');
INSERT INTO millrace.items VALUES ('12', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'text-delta', '{"at":1797823826645,"blockName":"agent","stepKey":"agent","phase":"model","id":"i6UrHHmgH2CTt3","text":"Twelve days."}');
INSERT INTO millrace.items VALUES ('13', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'message', '{"at":1797823826645,"blockName":"agent","stepKey":"agent","phase":"main","id":"i6UrHHmgH2CTt3","role":"assistant","text":"Twelve days.","status":"completed","phase":"model"}');
INSERT INTO millrace.items VALUES ('14', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'model-call', '{"at":1797823826645,"blockName":"agent","stepKey":"agent","phase":"main","id":"i6UrHHmgH2CTt2","provider":"scripted","modelId":"scripted","round":1,"durationMs":1,"finishReason":"stop","usage":{"inputTokens":352,"outputTokens":6,"totalTokens":358},"parts":[{"type":"text","id":"i6UrHHmgH2CTt3"}],"phase":"model"}');
INSERT INTO millrace.items VALUES ('15', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'block-end', '{"at":1797823826649,"blockName":"agent","stepKey":"agent","phase":"main","output":"Twelve days.","durationMs":29}');
INSERT INTO millrace.items VALUES ('16', 's1', 'req_31puJc7oHGZxJU7xR6WZWU', 'request', '{"at":1797823826656,"status":"completed","action":"chat","output":"Twelve days.","usage":{"inputTokens":420,"outputTokens":16,"totalTokens":436}}');
INSERT INTO millrace.items VALUES ('17', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'request', '{"at":1797823826686,"status":"queued","action":"chat","input":"Refund it."}');
INSERT INTO millrace.items VALUES ('18', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'message', '{"at":1797823826686,"id":"i_r3ds3BRxnn1MVHfz7RbuEw","role":"user","text":"Refund it.","status":"completed"}');
INSERT INTO millrace.items VALUES ('19', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'request', '{"at":1797823826702,"status":"running","action":"chat"}');
INSERT INTO millrace.items VALUES ('20', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'block-start', '{"at":1797823826714,"blockName":"agent","stepKey":"agent","phase":"main","kind":"generator","input":"Refund it."}');
INSERT INTO millrace.items VALUES ('21', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'model-start', '{"at":1797823826727,"blockName":"agent","stepKey":"agent","phase":"main","id":"iq0I5bOC8QjXw0","provider":"scripted","modelId":"scripted","round":0,"attempt":1,"state":{"fields":["refunds"],"values":{"refunds":0}},"prompt":{"instructions":"Help.","history":[{"view":{"through":19,"maxTurns":100,"maxTokens":100000},"start":0,"end":4}]},"tools":["terms","refund"],"phase":"model"}');
INSERT INTO millrace.items VALUES ('22', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'tool-call', '{"at":1797823826729,"blockName":"agent","stepKey":"agent","phase":"main","id":"iq0I5bOC8QjXw1","toolName":"refund","input":{"order":"A1"},"phase":"tool-call"}');
INSERT INTO millrace.items VALUES ('23', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'model-call', '{"at":1797823826729,"blockName":"agent","stepKey":"agent","phase":"main","id":"iq0I5bOC8QjXw0","provider":"scripted","modelId":"scripted","round":0,"durationMs":1,"finishReason":"tool-calls","usage":{"inputTokens":386,"outputTokens":13,"totalTokens":399},"parts":[{"type":"tool-call","id":"iq0I5bOC8QjXw1","toolCallId":"call-2-0"}],"phase":"model"}');
INSERT INTO millrace.items VALUES ('24', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'block-start', '{"at":1797823826734,"blockName":"refund","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/refund","phase":"tool-result","parentCallId":"iq0I5bOC8QjXw1","kind":"handler","input":{"order":"A1"}}');
INSERT INTO millrace.items VALUES ('25', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'block-start', '{"at":1797823826738,"blockName":"reserve","parentBlockName":"refund","stepKey":"agent/refund/reserve()","phase":"tool-result","parentCallId":"iq0I5bOC8QjXw1","kind":"step"}');
INSERT INTO millrace.items VALUES ('26', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'block-end', '{"at":1797823826738,"blockName":"reserve","parentBlockName":"refund","stepKey":"agent/refund/reserve()","phase":"tool-result","parentCallId":"iq0I5bOC8QjXw1","output":{"at":{"$m":"date","v":"1970-01-01T00:00:00.000Z"},"cents":{"$m":"bigint","v":"500"},"seal":{"$m":"bytes","v":"AP8="},"tags":{"$m":"set","v":["$m"]}},"durationMs":0}');
INSERT INTO millrace.items VALUES ('27', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'state', '{"at":1797823826745,"blockName":"refund","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/refund","phase":"tool-result","parentCallId":"iq0I5bOC8QjXw1","effect":"!session.inc%3Arefunds~a4ayc_","scope":"session","change":{"op":"patch","fields":{"refunds":1}}}');
INSERT INTO millrace.items VALUES ('28', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'state', '{"at":1797823826751,"blockName":"refund","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/refund","phase":"tool-result","parentCallId":"iq0I5bOC8QjXw1","effect":"!user.inc%3Arefunds~a4ayc_","scope":"user","change":{"op":"patch","fields":{"refunds":1}}}');
INSERT INTO millrace.items VALUES ('29', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'resource', '{"at":1797823826768,"blockName":"refund","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/refund","phase":"tool-result","parentCallId":"iq0I5bOC8QjXw1","blockName":"refund","effect":"!ledger.session.update-file~rJ1irg","scope":"session","name":"ledger","version":1,"change":{"op":"write-file","path":"log.md","hash":"2CMdxO3V0VoaQogSGwTlDH","size":3,"binary":false}}');
INSERT INTO millrace.items VALUES ('30', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'suspension', '{"at":1797823826780,"blockName":"refund","parentBlockName":"agent","stepIndex":0,"stepKey":"agent/refund","phase":"tool-result","parentCallId":"iq0I5bOC8QjXw1","effect":"!question","kind":"question","prompt":"Why?","id":"iq0I5bOC8QjXw2"}');
INSERT INTO millrace.items VALUES ('31', 's1', 'req_HQ5lxFH_PzZ1fsfgtaZ1Eo', 'request', '{"at":1797823826791,"status":"suspended","action":"chat","usage":{"inputTokens":386,"outputTokens":13,"totalTokens":399}}');
INSERT INTO millrace.documents VALUES ('1', 'session:s1', 'blob/dWHzcVXbji9BAXTvNcqufz', 'blob/dWHzcVXbji9BAXTvNcqufz', '"Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. Zwölf Tage 🐈. "');
INSERT INTO millrace.documents VALUES ('2', 'session:s1', 'state', 'state', '{"version":1,"state":{"refunds":1}}');
INSERT INTO millrace.documents VALUES ('3', 'user:ann', 'state', 'state', '{"version":1,"state":{"refunds":1}}');
INSERT INTO millrace.documents VALUES ('4', 'session:s1', 'blob/2CMdxO3V0VoaQogSGwTlDH', 'blob/2CMdxO3V0VoaQogSGwTlDH', '"A1;"');
INSERT INTO millrace.documents VALUES ('5', 'session:s1', 'resource/ledger', 'resource/ledger', '{"version":1,"state":{}}');
INSERT INTO millrace.documents VALUES ('6', 'session:s1', 'resource/ledger/file/log.md', 'resource/ledger/file/log.md', '{"hash":"2CMdxO3V0VoaQogSGwTlDH","size":3,"binary":false}');
INSERT INTO millrace.documents VALUES ('7', 'session:s1', 'resource/ledger/journal/1', 'resource/ledger/journal/1', '{"version":1,"at":1797823826768,"requestId":"req_HQ5lxFH_PzZ1fsfgtaZ1Eo","blockName":"refund","change":{"op":"write-file","path":"log.md","hash":"2CMdxO3V0VoaQogSGwTlDH","size":3,"binary":false}}');
SELECT setval('millrace.documents_written_seq', max(written)) FROM millrace.documents;
