import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{Thread,createLog,createProbot,failureOf,isHandled,keyOf}from"./chunks/chunk-TR74QDH7.js";import"./chunks/chunk-PPYS55LF.js";import{GitHubClient,unless}from"./chunks/chunk-XQJMGSV2.js";import{VERSION}from"./chunks/chunk-4AYO2D2A.js";
import{dateOf}from"./chunks/chunk-HLRDPLJB.js";import{_enum,coerce_exports,discriminatedUnion,literal,number,object,string,url}from"./chunks/chunk-2TRQ7KUG.js";import"./chunks/chunk-O5ZD55OO.js";import"./chunks/chunk-5KM3QZRP.js";import{once as once2}from"node:events";import{existsSync as existsSync2}from"node:fs";import{setTimeout as setTimeout3}from"node:timers/promises";import{run as runProbot}from"probot";import{mkdir,readdir as readdir2,rm as rm2}from"node:fs/promises";import{join as join2}from"node:path";import{open,rename,writeFile}from"node:fs/promises";import{dirname}from"node:path";async function replaceDurably(path,text){let draft=await open(`${path}.draft`,"w",384);await writeFile(draft,text).then(
()=>draft.sync()).finally(()=>draft.close()),await rename(`${path}.draft`,path);let folder=await open(dirname(path),"r");await folder.sync().finally(()=>folder.close())}import{randomBytes}from"node:crypto";import{once}from"node:events";import{readdir,rm}from"node:fs/promises";import{connect,createServer}from"node:net";import{join,relative}from"node:path";import{createPrivateKey}from"node:crypto";import{resolve}from"node:path";import{getPrivateKey}from"@probot/get-private-key";var CannotStart=class extends Error{},variables=object({APP_ID:coerce_exports.number("Set it to the number on the app's settings page.").int().positive(),WEBHOOK_SECRET:string("Set it to the secret on\
 the app's settings page. Without one, anyone could forge events.").refine(secret=>secret!=="development","Choose another: everyone knows this one."),WEBHOOK_PATH:string().startsWith("/").default("/ap\
i/github/webhooks"),HOST:string().default("localhost"),PORT:coerce_exports.number().int().min(0).max(65535).default(3e3),GHE_HOST:string().regex(/^[^/\s]+$/,"Give only the host, as in github.example.c\
om.").optional(),GHE_PROTOCOL:_enum(["https","http"]).default("https"),REDIS_URL:url({protocol:/^rediss?$/,error:"Write it as redis://host:port or rediss://host:port."}).optional(),QUEUE_DIR:string().
default(".reqwright-queue"),CONCURRENCY:coerce_exports.number().int().positive().default(8),RETRY_MINUTES:coerce_exports.number().positive().default(360),LOG_LEVEL:_enum(["trace","debug","info","warn",
"error","fatal"]).default("info"),SOURCE_DATE_EPOCH:string().refine(epoch=>dateOf(new Date,epoch),"It must be a number of seconds since 1970.").optional()});function readSettings(env,cwd){let parsed=variables.
safeParse(Object.fromEntries(Object.entries(env).filter(([,value])=>value?.trim())));if(!parsed.success)throw new CannotStart(parsed.error.issues.map(({path,message})=>`${path.join()}: ${message}`).join(
`
`));let{GHE_HOST,GHE_PROTOCOL,QUEUE_DIR}=parsed.data;return{...parsed.data,QUEUE_DIR:resolve(cwd,QUEUE_DIR),privateKey:readPrivateKey(env,cwd),apiUrl:GHE_HOST?`${GHE_PROTOCOL}://${GHE_HOST}/api/v3`:"h\
ttps://api.github.com"}}function readPrivateKey(env,cwd){try{let key=getPrivateKey({env,cwd})??"";return createPrivateKey(key),key}catch(cause){let wayOut="Set it to the text of the app's .pem file, o\
r PRIVATE_KEY_PATH to that file.";throw new CannotStart(`PRIVATE_KEY: No usable key was found. ${wayOut}`,{cause})}}var LONGEST_SOCKET_PATH=100;async function lockFolder(folder){let nearby=relative(".",folder),address=name=>join(nearby.length<folder.length?nearby:folder,name),own=`${randomBytes(4).toString("hex")}.\
lock`;if(Buffer.byteLength(address(own))>LONGEST_SOCKET_PATH)throw new CannotStart(`QUEUE_DIR: ${folder} is too long for a lock. Choose a shorter path.`);let server=createServer(socket=>socket.destroy()).
listen({path:address(own)});await once(server,"listening");for(let name of await readdir(folder))if(!(!name.endsWith(".lock")||name===own)){if(await isHeld(address(name)))throw server.close(),new CannotStart(
`Another process is using the queue in ${folder}. Stop it, or set REDIS_URL to run several.`);await rm(address(name),{force:!0})}return()=>{server.close()}}async function isHeld(path){let socket=connect(
{path}),refusal=await once(socket,"connect").then(()=>{},error=>error);return socket.destroy(),refusal?.code!=="ECONNREFUSED"&&refusal?.code!=="ENOENT"}import{createReadStream,existsSync}from"node:fs";import{open as open2}from"node:fs/promises";import{createInterface}from"node:readline";var deliverySchema=object({id:string(),event:string(),key:string(),body:string()}),REDELIVERY_WINDOW_MS=72*36e5;var entrySchema=discriminatedUnion("type",[deliverySchema.extend({type:literal("received")}),object({type:literal("done"),id:string(),at:number()}),object({type:literal("dead"),id:string()})]),MOST_REMEMBERED=2e4,
Backlog=class{pending=new Map;completed=new Map;lanes=new Map;apply(entry){let known=this.pending.get(entry.id);if(entry.type==="received"){if(known||this.completed.has(entry.id))return;let{type:_type,
...delivery}=entry;this.pending.set(delivery.id,delivery),this.lanes.set(delivery.key,(this.lanes.get(delivery.key)??new Set).add(delivery));return}if(entry.type==="done"&&this.remember(entry.id,entry.
at),!known)return;this.pending.delete(known.id);let lane=this.lanes.get(known.key);lane?.delete(known)&&lane.size===0&&this.lanes.delete(known.key)}entries(){return[...[...this.completed].map(([id,at])=>({
type:"done",id,at})),...[...this.pending.values()].map(delivery=>({type:"received",...delivery}))]}remember(id,now){this.completed.set(id,now);for(let[oldest,at]of this.completed){if(this.completed.size<=
MOST_REMEMBERED&&now-at<REDELIVERY_WINDOW_MS)return;this.completed.delete(oldest)}}};var HEADER=JSON.stringify({format:"reqwright-queue",version:1}),COMPACT_AFTER_BYTES=32*1024*1024,MOST_PENDING_TO_COMPACT=200,LINES_PER_WRITE=500,Journal=class _Journal{constructor(path){this.path=path}path;backlog=new Backlog;file;appendedBytes=0;batch;lastWrite=Promise.
resolve();static async open(path,log){let journal=new _Journal(path),torn=existsSync(path)?await journal.replay():0;return torn>0&&log.warn({path,lines:torn},"Unreadable lines were dropped from the qu\
eue"),await journal.compact(),journal}append(entry){if(!this.batch){let entries=[],written=this.lastWrite.then(()=>(this.batch=void 0,this.write(entries)));this.batch={entries,written},this.lastWrite=
written.catch(()=>{})}return this.batch.entries.push(entry),this.batch.written}async close(){await this.lastWrite,await this.closeFile()}async replay(){let[hasHeader,torn]=[!1,0];for await(let line of createInterface(
{input:createReadStream(this.path)})){if(hasHeader){let entry=readEntry(line);entry?this.backlog.apply(entry):torn++}else if(line!==HEADER)throw new CannotStart(`${this.path} is not in this release's \
format. Let the release that wrote it finish its work, then delete it.`);hasHeader=!0}return torn}async write(entries){let isBloated=this.appendedBytes>COMPACT_AFTER_BYTES&&this.backlog.pending.size<=
MOST_PENDING_TO_COMPACT,file=this.file&&!isBloated?this.file:await this.compact(),bytes=Buffer.from(linesOf(entries));try{await file.appendFile(bytes),await file.datasync()}catch(error){throw await this.
closeFile(),error}this.appendedBytes+=bytes.length;for(let entry of entries)this.backlog.apply(entry)}async compact(){return await this.closeFile(),await replaceDurably(this.path,chunksOf(this.backlog.
entries())),this.appendedBytes=0,this.file=await open2(this.path,"a"),this.file}async closeFile(){let{file}=this;this.file=void 0,await file?.close()}};function linesOf(entries){return entries.map(entry=>`${JSON.
stringify(entry)}
`).join("")}function*chunksOf(entries){yield`${HEADER}
`;for(let start=0;start<entries.length;start+=LINES_PER_WRITE)yield linesOf(entries.slice(start,start+LINES_PER_WRITE))}function readEntry(line){try{return entrySchema.parse(JSON.parse(line))}catch{return}}function deadLetter(delivery,reason){return JSON.stringify({...delivery,reason,at:new Date().toISOString()})}async function openDiskQueue(folder,options){let deadFolder=join2(folder,"dead");await mkdir(deadFolder,{recursive:!0,mode:448});let unlock=await lockFolder(folder);try{return new DiskQueue(await Journal.
open(join2(folder,"journal.jsonl"),options.log),deadFolder,unlock,options)}catch(error){throw unlock(),error}}var DiskQueue=class{constructor(journal,deadFolder,unlock,options){this.journal=journal;this.
deadFolder=deadFolder;this.unlock=unlock;this.options=options;this.ready=new Set(journal.backlog.lanes.keys()),this.startReady()}journal;deadFolder;unlock;options;ready;running=new Map;resting=new Map;histories=new Map;isClosed=!1;async add(delivery){
return this.journal.backlog.completed.has(delivery.id)?!1:(await this.journal.append({type:"received",...delivery}),!this.running.has(delivery.key)&&!this.resting.has(delivery.key)&&this.wake(delivery.
key),!0)}async counts(){let{size:pending}=this.journal.backlog.pending;return{pending,dead:(await readdir2(this.deadFolder)).filter(name=>name.endsWith(".json")).length}}async close(){this.isClosed=!0,
await Promise.all(this.running.values());for(let timer of this.resting.values())clearTimeout(timer);await this.journal.close(),this.unlock()}wake(key){this.resting.delete(key),this.ready.add(key),this.
startReady()}startReady(){for(let key of this.ready){if(this.isClosed||this.running.size>=this.options.concurrency)return;this.ready.delete(key);let[oldest]=this.journal.backlog.lanes.get(key)??[];oldest&&
this.running.set(key,this.takeTurn(oldest))}}async takeTurn(delivery){let{key}=delivery,restMs=await this.attempt(delivery).catch(err=>(this.options.log.error({err,delivery:delivery.id},"The queue cou\
ld not be written"),5e3));this.running.delete(key),restMs===void 0?this.ready.add(key):this.resting.set(key,setTimeout(()=>this.wake(key),restMs)),this.startReady()}async attempt(delivery){let{id}=delivery,
step=await this.options.attempt(delivery,this.histories.get(id));if(step.next==="retry")return this.histories.set(id,step.history),step.delayMs;let letter=join2(this.deadFolder,`${id}.json`);await(step.
next==="dead"?replaceDurably(letter,deadLetter(delivery,step.reason)):rm2(letter,{force:!0})),await this.journal.append(step.next==="dead"?{type:"dead",id}:{type:"done",id,at:Date.now()}),this.histories.
delete(id)}};var STORE=`
local done, pending, lane, unannounced = unpack(KEYS)
local id, delivery, key = unpack(ARGV)
if redis.call('EXISTS', done) == 1 then return 0 end
if redis.call('HSETNX', pending, id, delivery) == 1 then redis.call('RPUSH', lane, id) end
redis.call('HSET', unannounced, id, key)
return 1`,OLDEST=`
local pending, lane = unpack(KEYS)
local id = redis.call('LINDEX', lane, 0)
return id and redis.call('HGET', pending, id)`,SETTLE=`
local done, pending, lane, dead = unpack(KEYS)
local id, rememberMs, letter = unpack(ARGV)
if letter then
  redis.call('HSET', dead, id, letter)
else
  redis.call('SET', done, 1, 'PX', rememberMs)
  redis.call('HDEL', dead, id)
end
redis.call('HDEL', pending, id)
redis.call('LREM', lane, 1, id)`,RedisLanes=class{constructor(redis,prefix){this.redis=redis;this.prefix=prefix;this.pending=`${prefix}:pending`,this.dead=`${prefix}:dead`,this.unannounced=`${prefix}:\
unannounced`}redis;prefix;pending;dead;unannounced;async store(delivery){let values=[delivery.id,JSON.stringify(delivery),delivery.key];return await this.run(STORE,[...this.keysOf(delivery),this.unannounced],
values)===1}async listUnannounced(){return Object.entries(await this.redis.hgetall(this.unannounced))}async markAnnounced(id){await this.redis.hdel(this.unannounced,id)}async oldest(key){let stored=await this.
run(OLDEST,[this.pending,this.lane(key)],[]);return typeof stored=="string"?deliverySchema.parse(JSON.parse(stored)):void 0}async settle(delivery,letter){await this.run(SETTLE,[...this.keysOf(delivery),
this.dead],[delivery.id,String(REDELIVERY_WINDOW_MS),...letter?[letter]:[]])}async counts(){let[pending,dead]=await Promise.all([this.redis.hlen(this.pending),this.redis.hlen(this.dead)]);return{pending,
dead}}keysOf({id,key}){return[`${this.prefix}:done:${id}`,this.pending,this.lane(key)]}lane(key){return`${this.prefix}:lane:${key}`}run(script,keys,values){return this.redis.eval(script,keys.length,...keys,
...values)}};var QUEUE_NAME="turns",LOCK_MS=1e4,ANSWER_WITHIN_MS=8e3,FOR_EVER=2**31;async function openRedisQueue(url2,appId,{attempt,concurrency,log}){let[bullmq,{Redis}]=await Promise.all([import("bullmq"),import("ioredis")]),
logError=err=>log.error({err},"Redis failed"),prompt=new Redis(url2,{lazyConnect:!0,enableOfflineQueue:!1,maxRetriesPerRequest:1,commandTimeout:ANSWER_WITHIN_MS}).on("error",logError);await prompt.connect().
catch(cause=>{throw prompt.disconnect(),new CannotStart(`REDIS_URL: Redis at ${new URL(url2).host} cannot be reached, or refuses the password.`,{cause})}),(await prompt.info("persistence")).includes("\
aof_enabled:0")&&log.warn('Redis would lose deliveries if it crashed. Set "appendonly yes" and "appendfsync always".');let patient=new Redis(url2,{maxRetriesPerRequest:null}).on("error",logError),prefix=`\
reqwright:v1:{${appId}}`,lanes=new RedisLanes(prompt,prefix),turns=new bullmq.Queue(QUEUE_NAME,{connection:prompt,prefix}).on("error",logError),isClosed=!1;async function workOff(job,token){for(;;){let{
key,failing}=job.data,delivery=await lanes.oldest(key);if(!delivery)return;if(isClosed||!await job.extendLock(token,LOCK_MS))return 0;let step=await attempt(delivery,failing?.id===delivery.id?failing.
history:void 0);if(step.next==="retry")return await job.updateData({key,failing:{id:delivery.id,history:step.history}}),step.delayMs;await lanes.settle(delivery,step.next==="dead"?deadLetter(delivery,
step.reason):void 0),failing&&await job.updateData({key})}}let worker=new bullmq.Worker(QUEUE_NAME,async(job,token="")=>{let delayMs=await workOff(job,token);if(delayMs!==void 0)throw await job.moveToDelayed(
Date.now()+delayMs,token),new bullmq.DelayedError},{connection:patient,prefix,concurrency,lockDuration:LOCK_MS,stalledInterval:LOCK_MS/4,maxStalledCount:FOR_EVER}).on("error",logError).on("failed",(_job,error)=>logError(
error));async function announce(id,key){let deduplication={id:key,keepLastIfActive:!0};await turns.add("turn",{key},{deduplication,attempts:FOR_EVER,backoff:5e3,removeOnComplete:!0}),await lanes.markAnnounced(
id)}async function announceStranded(){for(let[id,key]of await lanes.listUnannounced())await announce(id,key)}let rescue=setInterval(()=>announceStranded().catch(logError),LOCK_MS/2);return{async add(delivery){
return await lanes.store(delivery)?(await announce(delivery.id,delivery.key),!0):!1},counts:()=>lanes.counts(),async close(){isClosed=!0,clearInterval(rescue),await worker.close(),await turns.close();
for(let connection of[prompt,patient])connection.disconnect()}}}function afterFailure(failure,earlier,now,retryForMs){let{since=now,attempts=0,faults=0}=earlier??{},history={since,attempts:attempts+1,faults:faults+(failure.isTransient?0:1)};if(history.faults>=4||now-
since>=retryForMs)return{next:"dead",reason:failure.message};let backoff=Math.min(1e3*2**attempts,3e5);return{next:"retry",delayMs:Math.max(backoff,failure.waitMs??0),history}}function withRetries(run,retryForMs,log){
return async(delivery,history)=>{let started=Date.now(),failure=await run(delivery),{id,event,key}=delivery,fields={delivery:id,event,key,attempt:(history?.attempts??0)+1,ms:Date.now()-started};if(!failure)
return log.info(fields,"Delivery done"),{next:"done"};let step=afterFailure(failure,history,Date.now(),retryForMs);return step.next==="retry"?log.warn({...fields,err:failure,delayMs:step.delayMs},"Del\
ivery will be retried"):log.error({...fields,err:failure},"Delivery given up"),step}}import{createHmac,timingSafeEqual}from"node:crypto";import{createServer as createServer2}from"node:http";var HEALTH_PATH="/healthz",LARGEST_PAYLOAD_BYTES=25*1024*1024,DELIVERY_ID=/^[\w-]{1,100}$/,KEEP_ALIVE_MS=12e4;function createReceiver({WEBHOOK_PATH,WEBHOOK_SECRET},queue,log){async function route(request){
let path=request.url?.split("?")[0];return path===HEALTH_PATH?[200,{status:"ok",...await queue.counts()}]:request.method==="POST"&&(path===WEBHOOK_PATH||path==="/")?receive(request):[404,{status:"not \
found"}]}async function receive(request){let header=name=>String(request.headers[name]??""),[id,event]=[header("x-github-delivery"),header("x-github-event")],refuse=(status,reason)=>(log.warn({delivery:id.
slice(0,100),reason},"Delivery refused"),[status,{status:reason}]);if(!DELIVERY_ID.test(id)||!event)return refuse(400,"not a delivery");let bytes=await readBody(request);if(!bytes)return refuse(413,"t\
oo large");if(!isSigned(bytes,header("x-hub-signature-256"),WEBHOOK_SECRET))return refuse(401,"bad signature");let body=bytes.toString(),payload=parseJson(body);if(payload===void 0)return refuse(400,"\
not JSON");let key=keyOf(event,payload);return key?await queue.add({id,event,key,body})?(log.info({delivery:id,event,key},"Delivery stored"),[202,{status:"stored"}]):[200,{status:"already done"}]:(log.
debug({delivery:id,event},"Delivery ignored"),[200,{status:"ignored"}])}let server=createServer2({keepAliveTimeout:KEEP_ALIVE_MS},async(request,response)=>{let[status,body]=await route(request).catch(
err=>(log.error({err,delivery:request.headers["x-github-delivery"]},"Request failed"),[503,{status:"unavailable"}]));server.listening||response.setHeader("connection","close"),response.writeHead(status,
{"content-type":"application/json"}).end(JSON.stringify(body))});return server}async function readBody(request){let chunks=[],size=0;for await(let chunk of request)size+=chunk.length,size<=LARGEST_PAYLOAD_BYTES&&
chunks.push(chunk);return size<=LARGEST_PAYLOAD_BYTES?Buffer.concat(chunks):void 0}function isSigned(bytes,signature,secret){let expected=Buffer.from(`sha256=${createHmac("sha256",secret).update(bytes).
digest("hex")}`),given=Buffer.from(signature);return given.length===expected.length&&timingSafeEqual(given,expected)}function parseJson(text){try{return JSON.parse(text)}catch{return}}import{setTimeout as setTimeout2}from"node:timers/promises";var SWEEP_EVERY_MS=10*6e4,OVERLAP_MS=10*6e4,NEXT_CURSOR=/[?&]cursor=([^&>]+)[^>]*>; rel="next"/;async function keepRedelivering(probot,signal){let sleep=milliseconds=>setTimeout2(milliseconds,void 0,{
signal}),client=new GitHubClient(await probot.auth(),{owner:"",repo:""},{now:()=>new Date,sleep}),since=Date.now()-REDELIVERY_WINDOW_MS;for(;!signal.aborted;){let started=Date.now();try{let failed=await failedDeliveries(
client,since);for(let id of failed)signal.throwIfAborted(),await unless([400,404,422],client.send(()=>client.request("POST /app/hook/deliveries/{delivery_id}/attempts",{delivery_id:id})));probot.log.info(
{count:failed.length},"Redelivery requested"),since=started-OVERLAP_MS}catch(err){signal.aborted||probot.log.error({err},"Redelivery could not be requested")}await sleep(SWEEP_EVERY_MS).catch(()=>{})}}
async function failedDeliveries(client,since){let failed=new Map,arrived=new Set,cursor;do{let{data,headers}=await client.send(async()=>({data:await client.request("GET /app/hook/deliveries",{per_page:100,
cursor})})),recent=data.filter(({delivered_at})=>Date.parse(delivered_at)>=since);for(let{id,guid,event,action,status_code}of recent)failed.delete(guid),status_code>=200&&status_code<300&&arrived.add(
guid),!arrived.has(guid)&&isHandled(event,action??void 0)&&failed.set(guid,id);let next=recent.length===data.length&&NEXT_CURSOR.exec(headers.link??"")?.[1];cursor=next?decodeURIComponent(next):void 0}while(cursor);
return[...failed.values()].reverse()}var MOST_SHARED_THREADS=3,ThreadPool=class{constructor(script,workerData){this.script=script;this.workerData=workerData}script;workerData;shared=[];suspects=new Set;quarantine=Promise.resolve();async run(delivery){
try{let failure=await(this.suspects.has(delivery.id)?this.runAlone(delivery):this.pick().run(delivery));return this.suspects.delete(delivery.id),failure}catch(error){return this.suspects.add(delivery.
id),failureOf(error)}}pick(){this.shared=this.shared.filter(({isLost})=>!isLost);let existing=this.shared.find(({isBusy})=>!isBusy)??this.shared[MOST_SHARED_THREADS-1];if(existing)return existing;let thread=new Thread(
this.script,this.workerData);return this.shared.push(thread),thread}runAlone(delivery){let result=this.quarantine.then(()=>{let thread=new Thread(this.script,this.workerData);return thread.run(delivery).
finally(()=>thread.stop())});return this.quarantine=result.catch(()=>{}),result}};var SHUTDOWN_GRACE_MS=8e3;async function serve(printError){try{existsSync2(".env")&&process.loadEnvFile(".env"),await(!process.env.APP_ID&&process.env.NODE_ENV!=="production"&&existsSync2("app.yml")?offerRegistration():
runApp(readSettings(process.env,process.cwd())))}catch(error){if(!(error instanceof CannotStart||error instanceof Error&&"syscall"in error))throw error;printError(`The app cannot start.
${error.message}
`),process.exit(1)}process.exit(0)}async function offerRegistration(){process.env.NO_SMEE_SETUP="true",await runProbot(()=>{}),await stopSignal()}async function runApp(settings){let{APP_ID,REDIS_URL,QUEUE_DIR,
CONCURRENCY,RETRY_MINUTES,HOST,PORT}=settings,stopped=stopSignal(),log=createLog(settings),threads=new ThreadPool(new URL("./app-worker.js",import.meta.url),settings),options={attempt:withRetries(delivery=>threads.
run(delivery),RETRY_MINUTES*6e4,log),concurrency:CONCURRENCY,log},queue=await(REDIS_URL?openRedisQueue(REDIS_URL,APP_ID,options):openDiskQueue(QUEUE_DIR,options)),server=createReceiver(settings,queue,
log).listen(PORT,HOST);await once2(server,"listening");let{port}=server.address();log.info({version:VERSION,host:HOST,port,queue:REDIS_URL?"redis":QUEUE_DIR},"Listening");let sweeping=new AbortController;
keepRedelivering(createProbot(settings,log),sweeping.signal),await stopped,log.info("Stopping"),sweeping.abort();let closed=once2(server.close(),"close").then(()=>queue.close()),finished=await Promise.
race([closed.then(()=>!0),setTimeout3(SHUTDOWN_GRACE_MS,!1)]);log.info({finished},"Stopped")}function stopSignal(){return Promise.race([once2(process,"SIGTERM"),once2(process,"SIGINT")])}export{serve};
