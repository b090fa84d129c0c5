import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{allParts,ancestorsOf,ask,cellUnder,headingEnd,isGroup,isHeading,keywordsOf,namesGoalsToo,openingOf,readSpec,readText,saysNothing,shareOf,titleOf,topicOfTitle,totalCost,untrusted,wholeText}from"./chunk-WUWOLWAI.js";
import{isLive,loadProject}from"./chunk-SJA2MXNO.js";import{byId,inventoryOf,wordingOf}from"./chunk-J4FQCWBX.js";import{_enum,array,object,string}from"./chunk-2TRQ7KUG.js";import{templateFolder}from"./chunk-WOJRMP4F.js";
import{idsIn,looksIssued}from"./chunk-ZEPX7XML.js";import{SourceText,insertBlocks,lastFilledLine,newLines,overLimit,parseMarkdown}from"./chunk-EJZGV6AF.js";import{listOf,plural,quoted,truncate}from"./chunk-O5ZD55OO.js";
import{Refusal,finding,sortFindings,topOf}from"./chunk-JCI56HTS.js";import{groupBy}from"./chunk-HRI37VVH.js";import{nameKey,wordsOf}from"./chunk-EY4U6QF6.js";var MARKED_NAME=/^(?:\*\*|__)?`([^`]+)`|^(?:\*\*|__)([^*`]+?):?(?:\*\*|__)/,OPENING_WORDS=new RegExp("^(\\S+(?: \\S+){0,3}?)(?::(?:\\s|$)| \\p{Pd} | \\(| [\u2192-]>? |$)","u"),UNDECIDED=/^\W*(?:tbd|tbc|todo|unknown|to be \w+)?\W*$/i,
UNDECIDED_VALUE=/\b[\w ]{1,20}(?::| is)\s*(?:tbd|tbc|todo|\?+|to be (?:decided|determined|defined))(?!\w)/gi;function nameOf(part){if(part.kind==="code")return;if(part.cells)return part.cells.find(({text})=>!/^\d*$/.
test(text))?.text;if(isHeading(part))return part.label?.replace(/\s*\(.*/,"");let marked=MARKED_NAME.exec(part.raw);return marked?marked[1]??marked[2]:OPENING_WORDS.exec(part.text)?.[1]}function isCodeName(part,name){
return/^[\w.[\]<>*$-]+$/.test(name)&&(part.raw.includes(`\`${name}`)||/\w[_.]\w|[a-z][A-Z]|^--?\w/.test(name))}function descriptionOf(part,name=""){return allParts(part).map(({text})=>text).join(`
`).replace(name,"").replace(UNDECIDED_VALUE,"")}function isBlank(cell){return!/^[\p{Pd}"'[\]{}/.*]+$/u.test(cell)&&!/[✓✔✅]/u.test(cell)&&UNDECIDED.test(cell)}function isUnder(part,title){return ancestorsOf(
part).some(({label,parent})=>parent?.parent&&title.test(label??""))}function mentions(text,name){let flat2=words=>` ${words.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").trim()} `;return flat2(text).includes(
flat2(name))||flat2(text).includes(flat2(name.replace(/[ _-]/g,"")))}var TYPE=/\b(?:str(?:ing)?s?|u?int(?:eger)?s?\d*|bool(?:ean)?s?|floats?|double|decimal|(?:whole|positive) number|numbers?(?! of)|numeric|duration|enum|array|list|map|object|path|ur[il]|text|date|timestamp|regex|glob|flag|cron|secret|uuid|json|one of|[iuf](?:32|64))\b|\btype\s*[:=]\s*\S|\w ?\| ?\w|\btrue\W+(?:or\W+)?false\b/i,
DEFAULT=/(?<!\bno |\bwithout (?:a )?)\bdefault(?:s|ed)?\b|(?<!\bnot )\brequired\b|\bmandatory\b|\bmust be (?:set|given|provided)\b|\b(?:when|if) (?:it is )?(?:unset|absent|omitted|missing|not set)|\bfalls? back\b|\s=\s*\S/i,
NAME_COLUMN=/\b(?:key|name|setting|field|variable|var|option|parameter|param|flag|property|config|env)s?\b/,NOT_SETTINGS=/preceden|resolution|\bsources?\b|reload|validat|invalid|example|coerc|\bnotes?\b|values|semantics|\border\b|location|unknown|top-level|removed|deprecated/i,
ATTRIBUTE=/^(?:type|default|required|optional|source|validation|reload\w*|description|example|env)\b/i,FILE_NAME=/\.(?:ya?ml|json|toml|ini|env|md|[jt]s|properties|conf)$|^\./,DEFINES=/^\s*(?:$|[:(,=\p{Pd}]|(?:is|sets|controls|limits|specifies|determines|defines|holds|enables)\b)/u,
checkConfiguration=({topics})=>{let settings=topics.homes("configuration").flatMap(home=>settingsBelow(home,topics)),byName=groupBy(settings,({name})=>settings.find(other=>other.name.endsWith(`.${name}`))?.
name??name),prose=topics.within("configuration").filter(({kind})=>kind==="paragraph");return[...byName].flatMap(([name,all])=>{let line=all[0].part.line,sentences=prose.flatMap(({text})=>text.split(/(?<=\.)\s+/)).
filter(text=>text.includes(name)||/^(?:all|every|each)\b.*\b(?:are|is|defaults?)\b(?!.*\b(?:validated|checked|read|has|have)\b)/i.test(text)),said=pattern=>sentences.some(text=>pattern.test(text.replace(
name,""))),gaps=[];return!all.some(hasType)&&!said(TYPE)&&gaps.push({code:"CONFIG_WITHOUT_TYPE",line,message:`The setting ${quoted(name)} has no type. Say whether it is a string, an integer, a boolean\
 or something else.`}),!all.some(hasDefault)&&!said(DEFAULT)&&gaps.push({code:"CONFIG_WITHOUT_DEFAULT",line,message:`The setting ${quoted(name)} has no default. Give one, or say that it is required.`}),
gaps})};function settingsBelow(group,topics){return group.children.flatMap(part=>{if(topics.of(part)!=="configuration"||isContract(part,group))return[];let name=settingName(part);if(!name)return NOT_SETTINGS.
test(part.label??(part.children.length>0&&!/\b(?:settings|fields|keys)\b/i.test(part.text)?part.text:""))?[]:settingsBelow(part,topics);let hasAttributes=part.children.some(({text})=>ATTRIBUTE.test(text)),
isScalar=TYPE.test(part.text.replace(name,"").replace(/\b(?:object|map)\b/gi,"")),members=hasAttributes||isScalar?[]:settingsBelow(part,topics);return members.length>0?members:[{name,part}]})}function isContract(part,group){
return!/contract|api|interface/i.test(group.label??"")||/config|setting|\benv/i.test(part.label??"")?!1:!(part.kind==="row"||part.kind==="item"?group.children.filter(({kind})=>kind===part.kind):[part]).
some(peer=>/default|setting|config/i.test(wholeText(peer)+(peer.cells?.map(({heading})=>heading)??"")))}function settingName(part){let name=nameOf(part)?.replace(/^(--?[\w-]+)[ =,].*/,"$1");if(!name||
FILE_NAME.test(name)||ATTRIBUTE.test(part.cells||part.raw.startsWith("`")?"":`${name.replaceAll("_","")} `))return;if(part.cells)return NAME_COLUMN.test(part.cells[0]?.heading??"")||cellUnder(part,/^(?:type|default)/)?
name:void 0;let rest=part.text.slice(part.text.indexOf(name)+name.length);return part.children.some(({text})=>/^(?:type|default):/i.test(text))&&!/config|setting/i.test(name)?name:isCodeName(part,name)?
part.kind==="paragraph"?/^\s*[:(\p{Pd}]/u.test(rest)?name:void 0:isHeading(part)||name.startsWith("-")||DEFINES.test(rest)?name:void 0:part.kind==="item"&&/^[a-z]+$/.test(name)&&/^(?::| \()/.test(rest)?
name:void 0}function hasType({name,part}){let cell=cellUnder(part,/type|format/);return cell?new RegExp("\\p{L}","u").test(cell.text)&&!isBlank(cell.text):TYPE.test(descriptionOf(part,name))||name.startsWith(
"--")&&part.raw.includes(`\`${name}\``)}function hasDefault({name,part}){let required=cellUnder(part,/required/),fallback=cellUnder(part,/default/);if(required&&/^(?:y|true|required|always|when|if|[✓✔✅])/iu.
test(required.text))return!0;let description=descriptionOf(part,name).replace(/required(?:\/optional)?: *(?:no|false|optional)\b/gi,"");return fallback&&!isBlank(fallback.text)?!0:DEFAULT.test(description)}var NOT_AN_ENTITY=/\b(?:entit(?:y|ies)|models?|schema|fields?|attributes|properties|columns|normali[sz]ation|relations?(?:hips?)?|identifiers?|identity|invariants?|enum\w*|notes?|index(?:es)?|indices|ownership|owner|examples?|overview|rules|constraints|diagram|glossary|terms|conventions|summary|storage|persistence|retention|migrations?|types|derived|validation|required|optional|cheat sheet|value objects?)$|(?:status|type|kind)$/i,
IDENTIFIER=/(?<!\b(?:no|an?|foreign) )\b(?:_?id|identifier)\b|\bidentif(?:ied|ies)\b|\bidentity\b|\b(?:primary|natural|composite|unique|canonical) key\b|\bpk\b|\bkeyed\b|\bunique(?:ly)?\b|\bkey:|\(key\)|\b(?:is|as) (?:the|its) (?:key|id)\b|\ban? (?:\w+ )?(?:id|identifier)\b/i,
NEEDS_NONE=/\b(?:singleton|value object|embedded|single (?:[\w-]+ ){0,3}(?:instance|state|record)|exactly one (?:per|instance)|not (?:stored|persisted)|derived (?:from|state|view)|enum(?:eration)?\b:)/i,
FIELD_LIST=/\b(?:fields?|has|holds|stores|contains|consists of|with|records)\b.*,|`\w+`.*`\w+`/,KEY_FIELD=/\b([A-Za-z]+?)(?:_id|Id|ID|_key|_uuid)\b/g,checkEntities=({topics})=>{let entities=topics.homes(
"entities").flatMap(home=>topics.of(home.parent)==="states"?[]:entitiesBelow(home,topics)),remarks=topics.within("entities").filter(part=>!isHeading(part)&&!entities.some(entity=>allParts(entity.part).
includes(part))).filter(part=>IDENTIFIER.test(`${part.text} ${/identi|\bkeys\b/i.test(part.parent?.label??"")?"identity":""}`));return entities.filter(entity=>!isIdentified(entity)&&!remarks.some(({text})=>mentions(
text,entity.name)||/\b(?:every|all|each) (?:entit|record|table)/i.test(text))).map(({name,part})=>({code:"ENTITY_WITHOUT_IDENTIFIER",line:part.line,message:`The entity ${quoted(name)} has no identifie\
r. Name the field that identifies it, or say that it is a value object.`}))};function entitiesBelow(group,topics){let own=/^entity:? (.+)|(.+) entity$/i.exec(group.label??"")?.slice(1).find(Boolean);return own&&
!NOT_AN_ENTITY.test(own)&&!/^(?:core|definitions?|catalog)/i.test(own)?[{name:own,part:group}]:group.children.flatMap(part=>{if(topics.of(part)!=="entities"||part.kind==="code")return[];let name=nameOf(
part)??/^(?:An?|Each|The) (?:\*\*|`)([A-Z][\w ]*)/.exec(part.raw)?.[1]??"";return part.cells?/^(?:entity|table|object|model|record)/.test(part.cells[0]?.heading??"")&&!cellUnder(part,/^(?:field|attribute|column)$/)?
[{name,part}]:[]:/entit|model|schema/i.test(name)&&NOT_AN_ENTITY.test(name)||/^entity\b/i.test(name)?entitiesBelow(part,topics):NOT_AN_ENTITY.test(name)?[]:name===""||name.split(" ").length>4?/\bfields?\b/i.
test(part.text)?[]:entitiesBelow(part,topics):(isHeading(part)?part.children.length>0:/^[A-Z]/.test(name)&&(part.children.length>0||FIELD_LIST.test(part.raw)||/,.*,/.test(part.text)))?[{name,part}]:[]})}
function isIdentified({name,part}){let cell=cellUnder(part,/identi|\bid\b|^(?:primary )?key$/);if(cell)return new RegExp("\\p{L}","u").test(cell.text)&&!isBlank(cell.text);let isOwnKey=(prefix="")=>name.
toLowerCase().replace(/\W/g,"").includes(prefix.toLowerCase());return NEEDS_NONE.test(wholeText(part).split(`
`).slice(0,2).join(" "))||/\bvalue object\b/i.test(wholeText(part))?!0:descriptionOf(part,name).split(`
`).some(line=>{let keys=[...line.matchAll(KEY_FIELD)],isReference=keys[0]?.index===0&&!/primary|\bpk\b|canonical|unique|identifie[rs]/i.test(line);return keys.some(([,prefix])=>isOwnKey(prefix))||!isReference&&
IDENTIFIER.test(line)||/^(?:key|uuid|slug)\b/i.test(line)})}var BEHAVIOUR=/\b(?:retr(?:y|ie[sd]|ying|yable)|re-?(?:queue|schedule|try|connect|start|send)\w*|back(?:s|ed)?[ -]?off|tr(?:y|ies) again|blocks?|blocked|continues?|abort\w*|exits?|halts?|skip\w*|falls? ?back|rejects?|refuses?|logs?|logged|returns?|responds?|replies|answers?|shows?|shown|displays?|displayed|prints?|reports?|reported|warns?|alerts?|notif(?:y|ie[sd])|ignore[sd]?|releases?|released|stops?|pauses?|roll(?:s|ed)? ?back|discard\w*|drops?|dead-?letter\w*|marks?|marked|keeps?|kept|leaves?|moves?|becomes?|waits?|redirects?|prompts?|asks?|disables?|treat(?:s|ed)?|surfaces?|surfaced|throws?|raises|emits?|sees?|gets?|uses|serves?|terminates?|fatal|fails? (?:the|fast|closed|open|startup|with)|must|shall|should|nothing is|(?:is|are) (?:rejected|refused|dropped|told|returned|left))\b|\b(?:behaviou?r|action|recovery|handling|response):\s*\S|(?:→|->)\s*\S|\bhttp [45]\d\d\b/i,
CAUSE=/\b(?:when|if|because|caused by|triggered by|trigger:|cause:)[^,;.:\n→]*|\b(?:not|cannot|never|fails? to|failed to|unable to|\w+n't) (?:be )?\w+|\b(?:upstream|provider|remote|gateway|receiver|endpoint|third-party \w+) (?:returns?|responds?|answers?|rejects?|refuses?|drops?)\b|\b(?:retries|retry \w+) (?:are |is )?(?:exhausted|exceeded|reached)|\b\w+ unexpectedly|\b(?:is|was) \w+ed by \w+/gi,
ABOUT_CAUSE=/^(?:this|usually|often|typically|for example|e\.g|see)\b|\b(?:happens?|occurs?|raised|means|caused?)\b/i,BEHAVIOUR_COLUMN=/behaviou?r|action|handling|recover|respon|retr|result|outcome|effect|\bthen\b|resolution|mitigation|what (?:happens|we do)|\bdoes\b|reaction|strategy|policy|fallback|exit/,
SYMPTOM_COLUMN=/status|http|message|sees|shown/,CAUSE_COLUMN=/cause|trigger|when|condition|meaning/,FAILURE=/error|fail|time[sd]? ?out|invalid|unavailable|unreachable|missing|not.?found|denied|exceed|conflict|full\b|corrupt|malformed|expired|limit|down\b|exception|crash|unauthori/i,
SIGNAL=/\b(?:metrics?|counters?|gauges?|histograms?|logs?|logging|traces?|dashboards?|fields|observability)\b|_(?:total|seconds|count)\b/i,FOR_ALL=/\b(?:all|every|any|each) (?:of these |such )?(?:errors?|failures?)\b|\ball of (?:these|them)\b|\bin (?:each|every|all) cases?\b/i,
checkErrors=({topics})=>{let errors=topics.homes("errors").flatMap(home=>errorsBelow(home,topics)),others=topics.within("errors","states").filter(part=>!isHeading(part)&&part.kind!=="code"),isHandledElsewhere=(error,name)=>others.
some(other=>other===error.parent?BEHAVIOUR.test(other.text.replace(CAUSE,"")):allParts(error).includes(other)||allParts(other).includes(error)||!hasBehaviour(other,"")?!1:FOR_ALL.test(other.text)&&!error.
cells&&BEHAVIOUR.test(other.text.replace(/\b(?:log\w*|must|should|emits?)\b/gi,""))||mentions(other.text,name)||isRecovery(other)&&shareOf(keywordsOf(name.replace(/errors?|failures?/gi,"")),keywordsOf(
other.label??""))>=.5);return errors.flatMap(part=>{let name=nameOf(part);if(hasBehaviour(part,name??"")||isHandledElsewhere(part,name??part.text))return[];let message=`The error ${quoted(name??part.text)}\
 has no behaviour. Say whether the system retries, blocks or continues, and what is shown or logged.`;return[{code:"ERROR_WITHOUT_BEHAVIOUR",line:part.line,message}]})};function errorsBelow(group,topics){
return group.children.flatMap(part=>{if(topics.of(part)!=="errors"||part.kind==="code"||saysNothing(part.text))return[];let name=nameOf(part)??"",isNamed=isCodeName(part,name);if(part.cells)return/error|fail|code|class|case|situation|scenario|condition|exception|name|problem/.
test(part.cells[0]?.heading??"")?[part]:[];if(part.children.some(({label=""})=>/^(?:trigger|cause|symptom)/i.test(label))||isHeading(part)&&isNamed)return[part];if(isHeading(part)||part.kind==="paragr\
aph"||isGroup(part)&&!isNamed)return SIGNAL.test(part.text)||/recover|behaviou?r|retr|polic|format|shape|envelope|operator/i.test(part.text)?[]:errorsBelow(part,topics);if(SIGNAL.test(part.text)&&!FAILURE.
test(name.replace(/.*_total$/,"")))return[];let isShort=part.text.split(" ").length<=6&&!/\b(?:never|always|are|includes?)\b/.test(part.text),isPlainTitle=!/observab|logg|monitor/i.test(group.label??"");
return isNamed||name!==""&&(isPlainTitle||FAILURE.test(name))||isShort&&FAILURE.test(part.text)?[part]:[]})}function isRecovery({parent}){return/recover|behaviou?r/i.test(parent?.label??"")}function describesBehaviour(description){
if(BEHAVIOUR.test(description.replace(CAUSE,""))||/^\W*(?:\w+ )?[45]\d\d\b/.test(description))return!0;let[,...later]=description.replace(/^\W+/,"").split(/[.;] |,? (?:and|so|then) (?=the |it |we )/);
return later.some(clause=>clause.split(" ").length>2&&!ABOUT_CAUSE.test(clause)&&!clause.includes(`
`))}function hasBehaviour(part,name){let cells=part.cells?.slice(1);if(!cells)return describesBehaviour(descriptionOf(part,name));let columns=cells.filter(({heading})=>BEHAVIOUR_COLUMN.test(heading));
return columns.length>0?columns.some(({text})=>/[\p{L}\p{N}]/u.test(text)&&!isBlank(text)):cells.some(({heading,text})=>SYMPTOM_COLUMN.test(heading)?!isBlank(text):!CAUSE_COLUMN.test(heading)&&BEHAVIOUR.
test(text.replace(CAUSE,"")))}var ARROW=/[→⟶⇒➔]|[-=]+>/,MOVE=/\b(?:moves?|moved|transitions?|goes|go|returns?|changes?|advances?|switches|reverts?)\b(?: \S+){0,4}? (?:to|from|into)\b|\b(?:becomes?|enters?|entered|is marked|starts? (?:in|as))\b|\bfrom \S+ to \S|^\S+ to \S+(?::| when| if| on)|\b(?:next|exits?|transitions?):/i,
GUARD=/(?<!\bno )\b(?:guard(?:s|ed)?|(?:pre)?conditions?|if|when(?:ever)?|unless|only|provided|requires?|must|once|after|while|until|as long as|always|unconditional\w*)\b|\[[^\]*]+\]|\s[<>≤≥]=?\s/i,
GUARD_COLUMN=/guard|condition|\bwhen\b|\bif\b|requires|allowed (?:for|by)/,LISTS_STATES=/\b(?:states|statuses|status values)\b/i,STATES_IN_LINE=/\b(?:states|statuses)(?: are| of [\w ]+ are)?:? (.+)|\b(?:is|be) (?:in )?(?:one of|either):? (.+)|^(?:an?|each|the) \w+ (?:is|can be) (\w+, .+ or \w+)\.$/i,
NOT_STATES=/trigger|guard|effect|event|step|note|invariant|rule|external|visible|display|retry|cleanup|recover/i,checkStates=({topics})=>{let parts=topics.within("states"),states=parts.flatMap(part=>statesIn(
part,topics)),transitions=parts.flatMap(part=>transitionsIn(part,states)),elsewhere=topics.parts.filter(part=>!["states","verification","tasks"].includes(topics.of(part)??"")&&(ARROW.test(part.text)||
MOVE.test(part.text))),moves=[...transitions,...elsewhere].map(({text})=>text).join(`
`),stranded=states.filter(({name},at)=>!mentions(moves,name)&&states.findIndex(other=>other.name===name)===at);return[...[...groupBy(stranded,({part})=>part.line)].map(([line,own])=>({code:"STATE_WITH\
OUT_TRANSITION",line,message:`No transition enters or leaves ${listOf(own.map(({name})=>quoted(name)))}. Give each transition's trigger and guard.`})),...unguarded(transitions,parts).map(({text,line})=>({
code:"TRANSITION_WITHOUT_GUARD",line,message:`The transition ${quoted(text.split(`
`)[0]??"")} has no guard. Say what must be true for it, or write "Guard: none".`}))]};function statesIn(part,topics){if(part.kind==="code"||isHeading(part)||ARROW.test(part.text.slice(0,30))||saysNothing(
part.text))return[];let name=nameOf(part);if(part.cells)return name&&/^(?:\w+ )?(?:state|status)$/.test(part.cells[0]?.heading??"")&&!cellUnder(part,/^(?:to|next|new|target)\b/)?[{name,part}]:[];let names=STATES_IN_LINE.
exec(part.text)?.slice(1).find(Boolean)?.replace(/\(.*?\)/g,"").split(/\.(?:\s|$)/)[0]?.split(/,? (?:and|or) |\s*[,|/]\s*/).map(each=>each.trim())??[];if(names.length>1&&names.every(each=>/^[\w-]+(?: \w+)?$/.
test(each))&&!ARROW.test(part.text))return names.map(each=>({name:each,part}));let{parent}=part;if(part.kind!=="item"||!name||!parent||!isGroup(parent)||NOT_STATES.test(`${parent.label??""}`)||LISTS_STATES.
test(name))return[];if(!/^[\w-]+(?: [\w-]+)?$/.test(name)||/^(?:transition|guard|trigger|side effect|initial|terminal|note)s?\b/i.test(name))return[];let isMachine=topics.of(parent)==="states"&&/state (?:machine|model)|life ?cycle$|^state$/i.
test(parent.label??""),isMarked=isCodeName(part,name)||!name.includes(" ")&&/(?:ed|ing|[A-Z]{3}|draft|active|open|idle|done|new)$/i.test(name);return LISTS_STATES.test(parent.text)||isMachine&&isMarked?
[{name,part}]:[]}function transitionsIn(part,states){let{kind,line,text}=part;if(kind==="code")return text.split(`
`).map((each,at)=>({text:each.trim(),line:line+at,part})).filter(each=>ARROW.test(each.text)||/[▶►│─]|stateDiagram/.test(each.text)).filter(each=>!each.text.includes("stateDiagram"));if(isHeading(
part)&&!ARROW.test(text))return[];let isListed=!isGroup(part)&&kind!=="paragraph"&&/^(?:\w+ )?transitions?\b/i.test(part.parent?.label??"")&&!states.some(state=>state.part===part),namesState=states.some(
({name})=>mentions(text,name)),isRow=cellUnder(part,/^(?:from|to|next|new state|target|transitions?)\b/)!==void 0,isArrow=ARROW.test(text)&&(namesState||states.length===0&&isUnder(part,/state|transition|life ?cycle/i));
if(!isRow&&!isArrow&&!(namesState&&(isListed||MOVE.test(text))))return[];let from=states.find(state=>ancestorsOf(part).includes(state.part));return[{text:`${wholeText(part)}
${from?.name??""}`,line,part}]}function unguarded(transitions,parts){let hasGuardList=parts.some(part=>/^(?:transition )?(?:guard|precondition)/i.test(part.label??"")&&!transitions.some(each=>ancestorsOf(
part).includes(each.part))),written=transitions.filter(({part})=>part.kind!=="code"),judged=(written.length>0?written:transitions).filter(({text})=>!/\[\*\]|\b(?:starts? (?:in|as)|no transition|other transition|terminal|final)\b/i.
test(text)||written.some(each=>each.text===text&&each.part.cells)),isGuarded=({part,text})=>{let cell=cellUnder(part,GUARD_COLUMN);return cell?!isBlank(cell.text):GUARD.test(part.kind==="code"?text:descriptionOf(
part))},lacking=judged.filter(transition=>!isGuarded(transition)),blanks=lacking.filter(({part})=>cellUnder(part,GUARD_COLUMN));if(hasGuardList)return blanks;if(lacking.length===judged.length)return blanks.
length>0?blanks:lacking.slice(0,1);let labelled=judged.filter(({text})=>/\bguard\b/i.test(text)),isBare=({text})=>/^[\w -]{1,24}(?:[→⟶⇒]|[-=]+>) ?[\w-]+\.?\s*$/.test(text);return lacking.filter(
each=>blanks.includes(each)||each.part.kind==="item"&&(isBare(each)||labelled.filter(({part})=>part.parent===each.part.parent).length*2>=(each.part.parent?.children.length??0)))}var SUPPORTS=/(?:(?<!\b(?:that|which|who|not|never|longer|already|currently|only) )\bsupports|\b(?:must|should|shall|will|may|to|we|also) support|^support(?! (?:team|staff|agents?|tickets?|engineers?|can|is|has|gets)\b)|\b(?:adds?|provides?|has|have|includes?) support for) (?<subject>[^.;]+)|^(?<passive>[\w -]{3,40}) (?:is|are|(?:must|should|will) be) supported\.?$/i,
HAND_WAVING=/\bhandle[sd]?\b[^.;]*\b(?:gracefully|appropriately|properly|correctly|as (?:needed|appropriate))\b|\b(?:gracefully|appropriately|properly) handle/i,DETAIL=new RegExp("\\d|[:(]|\\p{Pd} |\\b(?\
:by|when|if|unless|until|through|via|using|up to|at most|at least|within|without|only|exactly|so that|see|as (?:defined|described|specified)|two|three|four|five)\\b|\xA7","iu"),NAMED_CHOICES=/\b[A-Z]\w*(?:,| and| or) [A-Z]/,
EXEMPT=["non-goals","problem","questions","tasks","history","verification"],checkVagueness=({topics,source})=>{let prose=topics.parts.filter(part=>part.kind!=="code"&&!EXEMPT.includes(topics.of(part)));
return prose.flatMap(part=>{if(isHeading(part)||part.children.length>0)return[];let sentences=part.text.split(new RegExp("(?<=[.!?])\\s+(?=\\p{Lu})","u"));return sentences.flatMap((sentence,index)=>{let found=SUPPORTS.
exec(sentence)??HAND_WAVING.exec(sentence),subject=found?.groups?.subject??found?.groups?.passive??found?.[0];if(!found||!subject||/\b(?:not|no|never)\b/i.test(sentence.slice(0,found.index+3)))return[];
let rest=sentence.slice(found.index);if(DETAIL.test(rest)||NAMED_CHOICES.test(subject)||/`/.test(part.raw)&&part.raw.slice(part.raw.search(/support|handle/i)).split(". ")[0]?.includes("`"))return[];let words=keywordsOf(
subject),explains=(text,least)=>shareOf(words,keywordsOf(text))>=least&&!SUPPORTS.test(text),next=sentences[index+1]??"";if(explains(next,.3)||DETAIL.test(next)&&!SUPPORTS.test(next))return[];if(topics.
of(part)==="goals"&&prose.some(other=>other!==part&&explains(other.text,.3)))return[];let below=part.parent?.children[part.parent.children.indexOf(part)+1]?.text??"";if(explains(below,.5)&&DETAIL.test(
below))return[];if(/overview|summary/i.test(part.parent?.label??"")&&prose.some(other=>isHeading(other)&&explains(other.text,1)))return[];let offset=source.range(part.line,part.end).findIndex(({text})=>text.
includes(found[0].split(" ").slice(0,2).join(" "))),message=`${quoted(sentence)} does not say how. Give the trigger, the limits and the result.`;return[{code:"VAGUE_REQUIREMENT",line:part.line+Math.max(
offset,0),message}]})})};var checkEssentials=({nonGoals,criteria,topics})=>{let lineOf=(...wanted)=>wanted.flatMap(topic=>topics.homes(topic))[0]?.line??1,gaps=[];return nonGoals.length===0&&gaps.push({code:"NO_NON_GOALS",line:lineOf(
"non-goals","goals"),message:'The spec has no non-goals. Under "Non-Goals", list what it leaves out on purpose.'}),criteria.length===0&&gaps.push({code:"NO_VERIFICATION",line:lineOf("verification"),message:'\
The spec has no verification. Under "Verification", list the commands and results that show it is done.'}),gaps},RULES=[checkEssentials,checkConfiguration,checkStates,checkEntities,checkErrors,checkVagueness],
PARTS={most:3e3,of:"headings, paragraphs, bullets and rows",wayOut:"Split the spec."};function checkSpec(spec){let tooLarge=overLimit(spec.path,spec.topics.parts.length,PARTS);if(tooLarge)return[tooLarge];
let gaps=RULES.flatMap(rule=>rule(spec));return sortFindings(gaps.map(({code,line,message})=>finding(code,{file:spec.path,line},message)))}import{posix}from"node:path";var ANCHORS={problem:"What problem does this solve, and for whom?",boundaries:"Which parts of the system may this change, and which must it leave alone?","non-goals":"What is out of scope? Name at lea\
st one non-goal.",constraints:"Which constraints must the solution respect?"},LONGEST_SLUG=48;function specPathFor({title,issue}){if(issue===void 0)return"prd/SPEC.md";let slug=wordsOf(title.normalize(
"NFKD").replace(new RegExp("\\p{M}","gu"),"")).filter(word=>/^[a-z\d]+$/.test(word)).join("-"),short=slug.length>LONGEST_SLUG?slug.slice(0,LONGEST_SLUG+1).replace(/-[^-]*$/,""):slug;return`prd/${issue}\
-${short||"feature"}/SPEC.md`}function planPathFor(specPath){let name=posix.basename(specPath);return posix.join(posix.dirname(specPath),/^spec\.md$/i.test(name)?"PLAN.md":`${name.replace(/\.\w+$/,"")}\
.plan.md`)}function answerTo({text,options},reply){return{question:text,answer:(/^\s*\d+\s*$/.test(reply)?options[Number(reply)-1]:void 0)??reply.trim()}}var MOVABLE=["goals","non-goals","verification","boundaries","constraints","tasks","questions"],CHECKBOX=/^\s*[-*+] \[[ xX]\] /,LEFT_BLANK=/^_No response_$/;function sortRequest(body,answers){let{source,
topics}=readSpec("",closed(body)),title=titleOf(topics.root),isTop=({parent})=>parent===topics.root||parent===title,preamble={topic:"problem",title:void 0,lines:[]},checklist={...preamble,topic:"tasks",
lines:[]},passages=[preamble,checklist],owners=source.lines.map(()=>preamble),written=source.lines.map(({text})=>text);for(let part of topics.parts){let topic=namesGoalsToo(part)?"goals":topics.of(part),
isMoved=MOVABLE.includes(topic)&&part.label!==void 0&&(topics.of(part.parent)!==topic||part.parent!==void 0&&namesGoalsToo(part.parent)),opens=part!==title&&(isMoved||isTop(part)&&(isHeading(part)||topic!==
void 0));if(opens){let passage={topic,title:isHeading(part)?part.label:void 0,lines:[]};passages.push(passage),owners.fill(passage,part.line-1,part.end)}else isTop(part)&&CHECKBOX.test(source.at(part.
line))&&owners.fill(checklist,part.line-1,part.end);part.kind==="section"?(written.fill(void 0,part.line-1,headingEnd(source,part)),opens||(written[part.line-1]=part===title?`**${part.text}**`:`#### ${part.
raw}`)):opens&&(written[part.line-1]=isHeading(part)?void 0:source.at(part.line).replace(/^[^:]*:[*_]*\s*/,""))}for(let[index,line]of written.entries())line!==void 0&&owners[index]?.lines.push(line);return[
...passages.map(({lines,...passage})=>({...passage,text:lines.join(`
`).replace(/^\s*\n/,"").trimEnd()})),...answers.map(passageOf)].filter(({text})=>!LEFT_BLANK.test(text)&&(text.length>40||!saysNothing(text)))}function passageOf({question:question2,answer}){let topic=Object.
keys(ANCHORS).find(anchor=>ANCHORS[anchor]===question2),text=answer.replace(/\s+/g," ").trim();return topic?{topic,text:topic==="problem"?closed(text):`- ${text}`}:{title:"Clarifications",text:`- ${question2.
replace(/\s+/g," ")} ${text}`}}function closed(markdown){let source=SourceText.from(markdown),{unclosedAt}=parseMarkdown(source);return unclosedAt?closed(source.splice([source.rewrite(unclosedAt,`\\${source.
at(unclosedAt).trimStart()}`)]).toString()):markdown}function differenceOf(before,after){let unmatched=new Set(after.sections),twins=new Map,sameTitle=(a,b)=>nameKey(a.title)===nameKey(b.title),likenesses=[(a,b)=>sameTitle(a,b)&&a.number===b.number,sameTitle,
(a,b)=>a.number!==void 0&&a.number===b.number];for(let alike of likenesses)for(let old of before.sections.filter(section=>!twins.has(section))){let twin=[...unmatched].find(section=>alike(old,section));
twin&&unmatched.delete(twin)&&twins.set(old,twin)}let pairs=[...twins],changed=pairs.filter(([old,now])=>!sameTitle(old,now)||flat(old.ownText)!==flat(now.ownText)).map(([,now])=>now),removed=before.sections.
filter(section=>!twins.has(section)).map(headingOf),loses=(old,now)=>old.split(`
`).some(line=>!saysNothing(line)&&!flat(now).includes(flat(line))),[oldOpening,opening]=[openingOf(before),openingOf(after)];return{touched:[...flat(oldOpening)===flat(opening)?[]:["Introduction"],...after.
sections.filter(section=>changed.includes(section)||unmatched.has(section)).map(headingOf),...removed],removed,rewrites:removed.length>0||loses(oldOpening,opening)||pairs.some(([old,now])=>old.topic!==
"questions"&&loses(old.ownText,now.ownText)),renumbered:pairs.filter(([old,now])=>old.number!==void 0&&old.number!==now.number).map(([old])=>`${quoted(old.title)} must keep the number ${old.number}. N\
umber a new section after the last, or as a subsection.`)}}function headingOf({part}){return part.text}function flat(text){return text.replace(/\s+/g," ").trim()}var BULLET=/^\s*(?:[-*+]|\d+[.)]) /;function putInSection({source},section,text,mode){let top=headingEnd(source,section.part),subsection=mode==="add"?section.part.children.find(({kind})=>kind==="secti\
on"):void 0,last=lastFilledLine(source,subsection?subsection.line-1:section.part.end),lines=newLines(text);if(mode==="replace"||saysNothing(section.ownText)){let below=source.isBlank(last+1)?[]:[{text:""}];
return source.splice([{at:top+1,remove:last-top,insert:[{text:""},...lines,...below]}]).toString()}let continuesList=BULLET.test(text)&&BULLET.test(source.at(last));return source.splice([continuesList?
{at:last+1,insert:lines}:insertBlocks(source,last,[lines])]).toString()}function addEntries(spec,topic,title,entries){let{source,sections}=spec,section=sections.find(each=>each.topic===topic&&(topic!==
"history"||/revision|change/i.test(each.title))),fresh=[...new Set(entries.map(entry=>`- ${entry.replace(/\s+/g," ").trim()}`))].filter(entry=>!section?.text.includes(entry));if(fresh.length===0)return source.
toString();if(section)return putInSection(spec,section,fresh.join(`
`),"add");let heading=`${"#".repeat(sections[0]?.part.depth??2)} ${title}`;return source.splice([insertBlocks(source,lastFilledLine(source,source.length),[newLines(heading),newLines(fresh.join(`
`))])]).toString()}function addOpenQuestions(spec,questions){return addEntries(spec,"questions","Open Questions",questions)}var feature_spec_default={"cited.md":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="funct\
ion",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"- **"+((stack1=(helper=(helper=
lookupProperty(helpers,"id")||(depth0!=null?lookupProperty(depth0,"id"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"id",hash:{},data,loc:{start:{line:4,column:4},end:{
line:4,column:10}}}):helper))!=null?stack1:"")+"**"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"withdrawn"):depth0,{name:"if",hash:{},fn:container.program(1,data,
0),inverse:container.noop,data,loc:{start:{line:4,column:12},end:{line:4,column:48}}}))!=null?stack1:"")+": "+((stack1=(helper=(helper=lookupProperty(helpers,"wording")||(depth0!=null?lookupProperty(depth0,
"wording"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"wording",hash:{},data,loc:{start:{line:4,column:50},end:{line:4,column:61}}}):helper))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"details"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:5,
column:0},end:{line:7,column:9}}}))!=null?stack1:"")+"  - Source: "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"module"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:8,column:12},end:{line:8,column:31}}}))!=null?stack1:"")+" in the [PRD]("+((stack1=(helper=(helper=lookupProperty(helpers,"prd")||
(depth0!=null?lookupProperty(depth0,"prd"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"prd",hash:{},data,loc:{start:{line:8,column:45},end:{line:8,column:52}}}):helper))!=
null?stack1:"")+")"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"specification"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,
data,loc:{start:{line:8,column:53},end:{line:8,column:124}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){return" (withdrawn)"},2:function(container,depth0,helpers,partials,data){var stack1;return"  - "+((stack1=container.lambda(depth0,depth0))!=null?stack1:
"")+`
`},3:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return", specified in [SPEC.md]("+((stack1=(helper=(helper=lookupProperty(helpers,"specification")||(depth0!=null?lookupProperty(depth0,"specification"):depth0))!=null?helper:
container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"specification",hash:{},data,loc:{start:{line:8,column:99},end:{line:8,column:116}}}):helper))!=
null?stack1:"")+")"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`## Cited Requirements

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"cited"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:3,column:0},end:{line:9,column:9}}}))!=null?stack1:"")},useData:!0},"deepen.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
Your last attempt was discarded:

`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"why it was discarded",depth0!=null?
lookupProperty(depth0,"faults"):depth0,{name:"untrusted",hash:{},data,loc:{start:{line:12,column:0},end:{line:12,column:43}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`# Deepen a feature spec

A linter found gaps in this spec. Close each by defining the behaviour, from the spec and the repository. Keep its meaning, its terms, its headings and their numbers. Deleting what a finding points at\
 does not close it. Answer with the whole document as \`spec\`.

`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||alias2).call(alias1,"the spec",depth0!=null?lookupProperty(depth0,"spec"):depth0,{name:"untrusted",hash:{},
data,loc:{start:{line:5,column:0},end:{line:5,column:29}}}))!=null?stack1:"")+`

`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||alias2).call(alias1,"the linter's findings",depth0!=null?lookupProperty(depth0,"findings"):depth0,{name:"un\
trusted",hash:{},data,loc:{start:{line:7,column:0},end:{line:7,column:46}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"faults"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:8,
column:0},end:{line:13,column:7}}}))!=null?stack1:"")+`
`+((stack1=container.invokePartial(lookupProperty(partials,"rules.md"),depth0,{name:"rules.md",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},"dra\
ft.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`
`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"questions answered so far",depth0!=
null?lookupProperty(depth0,"answers"):depth0,{name:"untrusted",hash:{},data,loc:{start:{line:8,column:0},end:{line:8,column:49}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
The request cites these requirements. Meet them and cite their IDs. Their text is appended to your spec for you.

`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"cited requirements",depth0!=null?lookupProperty(
depth0,"requirements"):depth0,{name:"untrusted",hash:{},data,loc:{start:{line:14,column:0},end:{line:14,column:47}}}))!=null?stack1:"")+`
`},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"path"):depth0,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"untrusted",hash:{},data,loc:{start:{line:18,column:0},end:{line:18,column:23}}}))!=null?stack1:"")+`
`},3:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"You need to know the problem, the boundary of the change, and at least one constraint or non-goal. If one of these is unknown, or a decisi\
on has several valid answers, set `question` to one single question, with the valid answers as its `options`, and leave `spec` null. You have "+((stack1=(lookupProperty(helpers,"plural")||depth0&&lookupProperty(
depth0,"plural")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"questionsLeft"):depth0,"question",{name:"plural",hash:{},data,loc:{start:{line:24,column:280},end:{line:24,
column:315}}}))!=null?stack1:"")+` left. Do not ask what the repository can tell you.
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"missing"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:25,
column:0},end:{line:32,column:7}}}))!=null?stack1:"")+"\nOtherwise leave `question` null, and set `size` and `spec`.\n"},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
The request has no section that answers these, though its prose may:

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"missing"):depth0,{name:"each",hash:{},fn:container.program(5,data,0),inverse:container.
noop,data,loc:{start:{line:29,column:0},end:{line:31,column:9}}}))!=null?stack1:"")},5:function(container,depth0,helpers,partials,data){var stack1;return"- "+((stack1=container.lambda(depth0,depth0))!=
null?stack1:"")+`
`},6:function(container,depth0,helpers,partials,data){return'No question can be asked now. Set `size` and `spec`, and list what you would have asked under "Open Questions".\n'},7:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"- "+((stack1=(helper=
(helper=lookupProperty(helpers,"title")||(depth0!=null?lookupProperty(depth0,"title"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||
{}),{name:"title",hash:{},data,loc:{start:{line:46,column:2},end:{line:46,column:11}}}):helper))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"# Write a feature spec\n\nTurn the request below into a spec that an engineer or a coding agent can build\
 from. Read the repository first, starting with `llmdoc/index.md` and `CLAUDE.md` where they exist.\n\n"+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||container.
hooks.helperMissing).call(alias1,"the request",depth0!=null?lookupProperty(depth0,"request"):depth0,{name:"untrusted",hash:{},data,loc:{start:{line:5,column:0},end:{line:5,column:35}}}))!=null?stack1:
"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"answers"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:6,
column:0},end:{line:9,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"requirements"):depth0,{name:"if",hash:{},fn:container.program(
1,data,0),inverse:container.noop,data,loc:{start:{line:10,column:0},end:{line:15,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"\
specifications"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:16,column:0},end:{line:19,column:9}}}))!=null?stack1:"")+`
## Ask or write

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"questionsLeft"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(6,data,0),data,
loc:{start:{line:23,column:0},end:{line:37,column:7}}}))!=null?stack1:"")+"\n## Size\n\n`spec` is the whole document in Markdown: a `#` title, then numbered `##` sections.\n\nA local feature is `small`. It\
 has these sections, and others only where they matter:\n\n"+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"small"):depth0,{name:"each",hash:{},fn:container.program(
7,data,0),inverse:container.noop,data,loc:{start:{line:45,column:0},end:{line:47,column:9}}}))!=null?stack1:"")+`
A service, a workflow, or anything with several components or lasting state is a \`system\`. It has all of these:

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"system"):depth0,{name:"each",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:51,
column:0},end:{line:53,column:9}}}))!=null?stack1:"")+`
`+((stack1=container.invokePartial(lookupProperty(partials,"rules.md"),depth0,{name:"rules.md",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},"goa\
ls.md":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`### Goals

`+((stack1=(helper=(helper=lookupProperty(helpers,"goals")||(depth0!=null?lookupProperty(depth0,"goals"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"goals",hash:{},data,
loc:{start:{line:3,column:0},end:{line:3,column:9}}}):helper))!=null?stack1:"")+`

### Non-Goals

`+((stack1=(helper=(helper=lookupProperty(helpers,"nonGoals")||(depth0!=null?lookupProperty(depth0,"nonGoals"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"nonGoals",hash:{},
data,loc:{start:{line:7,column:0},end:{line:7,column:12}}}):helper))!=null?stack1:"")+`
`},useData:!0},"open-questions.md":{0:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return((stack1=(helper=(helper=lookupProperty(helpers,"text")||(depth0!=null?lookupProperty(depth0,"text"):depth0))!=null?helper:container.hooks.
helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"text",hash:{},data,loc:{start:{line:2,column:0},end:{line:2,column:8}}}):helper))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){var stack1;return"- "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},2:function(container,depth0,helpers,partials,data){var stack1;return"- No requirement has the ID "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`. Which one is meant?
`},3:function(container,depth0,helpers,partials,data){var stack1;return"- The requirement "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+` is withdrawn. Does it still apply?
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"asked"):depth0,{
name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:3,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,
depth0!=null?lookupProperty(depth0,"questions"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:4,column:0},end:{line:6,column:9}}}))!=null?stack1:
"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"unknown"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{
line:7,column:0},end:{line:9,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"withdrawn"):depth0,{name:"each",hash:{},fn:container.
program(3,data,0),inverse:container.noop,data,loc:{start:{line:10,column:0},end:{line:12,column:9}}}))!=null?stack1:"")},useData:!0},"passages.md":{0:function(container,depth0,helpers,partials,data){var stack1;
return((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`

`},1:function(container,depth0,helpers,partials,data){return`Not stated in the request.
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"texts"):depth0,{name:"each",
hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:1,column:0},end:{line:6,column:9}}}))!=null?stack1:""},useData:!0},"revise.md":{compiler:[8,">= 4.3.0"],
main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`# Revise a feature spec

Read the whole spec, then change it as the feedback asks. Answer with the whole document as \`spec\`.

`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||alias2).call(alias1,"the spec",depth0!=null?lookupProperty(depth0,"spec"):depth0,{name:"untrusted",hash:{},
data,loc:{start:{line:5,column:0},end:{line:5,column:29}}}))!=null?stack1:"")+`

`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||alias2).call(alias1,"the feedback",depth0!=null?lookupProperty(depth0,"feedback"):depth0,{name:"untrusted",
hash:{},data,loc:{start:{line:7,column:0},end:{line:7,column:37}}}))!=null?stack1:"")+'\n\n## How to revise\n\n- Follow the change into every section that relies on it: goals into non-goals and verificati\
on, entities into contracts and migration, settings into defaults and reloading, states into retries and recovery, errors into logging. Remove what it contradicts.\n- Leave all other text exactly as it\
 is. Every section keeps its number: a new one comes after the last, or is a subsection.\n- Leave "Revision History" alone. An entry is added for you.\n- Classify the change. `additive` changes nothing \
that the spec already says; `behavioral` does; `structural` moves sections or ownership; `breaking` changes an outside contract, the state model or stored data; `deepening` only makes the same meaning\
 explicit.\n- Your classification and list of sections are compared with the real difference.\n\n'+((stack1=container.invokePartial(lookupProperty(partials,"rules.md"),depth0,{name:"rules.md",data,helpers,
partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},"revision.md":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||
{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers,
"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(alias1,depth0,{name:"markdown",hash:{},data,loc:{start:{line:1,column:105},end:{line:1,column:122}}}))!=null?
stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:1,
column:122},end:{line:1,column:152}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){return"; "},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,
helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"**"+((stack1=(helper=(helper=lookupProperty(helpers,"classification")||(depth0!=null?lookupProperty(depth0,"classification"):depth0))!=null?
helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"classification",hash:{},data,loc:{start:{line:1,column:2},end:{line:1,column:20}}}):helper))!=null?stack1:"")+"**, compatibility "+((stack1=
(helper=(helper=lookupProperty(helpers,"compatibility")||(depth0!=null?lookupProperty(depth0,"compatibility"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"compatibilit\
y",hash:{},data,loc:{start:{line:1,column:38},end:{line:1,column:55}}}):helper))!=null?stack1:"")+". "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).
call(alias1,depth0!=null?lookupProperty(depth0,"summary"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:1,column:57},end:{line:1,column:77}}}))!=null?stack1:"")+" Sections: "+((stack1=lookupProperty(
helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"touched"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:88},end:{line:1,
column:161}}}))!=null?stack1:"")+`.
`},useData:!0},"rules.md":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`## What a complete spec says

Two people who build from it apart should end up with the same behaviour. A linter checks the result.

- Ownership and boundaries come before mechanisms. Rules use must, should and may.
- A setting has a type, and a default or the word "required". Add its source and precedence, what an invalid value does, and whether a change needs a restart.
- A lifecycle lists its states, and each transition with its trigger, guard and side effects. Cover retries, cancellation, cleanup and recovery after a restart.
- An entity has an identifier, required and optional fields, normalisation and an owner.
- An error has a name, a cause, what the operator sees, what is logged, and whether the system retries, blocks or continues.
- An extension point says whether it is optional, and what unknown keys do.
- "Supports X" says nothing. Give the trigger, the limits and the result.
- Verification is a list of criteria: automated checks, scenarios, edge cases and regressions. Where a command settles one by its exit code, write "\`command\` passes".
- Boundaries are listed under "Always", "Ask first" and "Never".
- The task breakdown is a numbered list. Each task names its files and ends with "(depends on 1, 2)" or "(depends on none)".
- Invent nothing. What neither the request nor the repository settles goes under "Open Questions", with the valid options.
`},useData:!0},"spec.md":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
## `+((stack1=(helper=(helper=lookupProperty(helpers,"number")||(depth0!=null?lookupProperty(depth0,"number"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"number",hash:{},
data,loc:{start:{line:4,column:3},end:{line:4,column:13}}}):helper))!=null?stack1:"")+". "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,
depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:4,column:15},end:{line:4,column:33}}}))!=null?stack1:"")+`

`+((stack1=(helper=(helper=lookupProperty(helpers,"text")||(depth0!=null?lookupProperty(depth0,"text"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"text",hash:{},data,
loc:{start:{line:6,column:0},end:{line:6,column:8}}}):helper))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"# "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.
hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:1,column:2},end:{line:1,column:20}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"sections"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:2,column:0},end:{line:7,column:9}}}))!=null?stack1:"")},useData:!0}};var templates=templateFolder(feature_spec_default,{untrusted});function listFindings(findings){return findings.map(({file,line,message})=>`${file}:${line}: ${message}`).join(`
`)}function linkTarget(path){return path.replace(/[ ()<>]/g,character=>`%${character.charCodeAt(0).toString(16).toUpperCase()}`)}var MOST_ROUNDS=2,specText=string().max(5e5).regex(/^#{1,3} \S/m,"expected the whole spec as Markdown, with headings").refine(text=>closed(text)===text,"a code fence or comment is never closed").transform(
text=>`${text.trim()}
`);async function deepenSpec({spec,specPath,...authoring}){let read=readSpec(specPath,spec);if(authoring.agent)return closeGaps(read,checkSpec,authoring,"refuse");let gaps=checkSpec(read),text=addOpenQuestions(
read,gaps.map(({message})=>message.replace(/[*`<[]/g,"\\$&"))),notice=finding("WITHOUT_AGENT",topOf(specPath),`There is no agent to close ${plural(gaps.length,"gap")}, so each is listed under "Open Qu\
estions". Edit the spec, or configure an agent.`);return{text,findings:[...checkSpec(readSpec(specPath,text)),...gaps.length>0?[notice]:[]]}}async function closeGaps(first,check,{agent,cwd=".",signal},onFailure){
let spec=first,costUsd,faults=[],notices=[];for(let round=0;agent&&round<MOST_ROUNDS&&check(spec).length>0;round++){let prompt=templates.render("deepen.md",{spec:spec.source.toString(),findings:listFindings(
check(spec)),faults:faults.join(`
`)});try{let answer=await ask(agent,{prompt,cwd,signal,schema:object({spec:specText})});costUsd=totalCost(costUsd,answer.costUsd);let next=readSpec(spec.path,answer.value.spec);faults=check(next).length<
check(spec).length?lossesIn(spec,next):["It closed no more gaps than it opened."],faults.length===0&&(spec=next)}catch(error){if(!(error instanceof Refusal)||onFailure==="refuse"&&spec===first)throw error;
faults=[error.message];break}}return faults.length>0&&notices.push(finding("PROPOSAL_OVERRULED",topOf(spec.path),`The last deepening pass was not used. ${faults.join(" ")}`)),{text:spec.source.toString(),
findings:[...check(spec),...notices],costUsd}}function lossesIn(before,after){let{removed,renumbered}=differenceOf(before,after),text=after.source.toString(),names=new Set(before.source.toString().match(
/(?<=`)[\w.-]+(?=`)/g));return[...renumbered,...[...removed,...[...names].filter(name=>!text.includes(name))].map(lost=>`It dropped ${quoted(lost)}.`),...after.criteria.length<before.criteria.length?[
"It dropped verification criteria."]:[]]}import{posix as posix2}from"node:path";var SIZES=["small","system"],CHAPTERS=[{title:"Problem Statement",topics:["problem"],small:"Problem Statement"},{title:"Goals and Non-Goals",topics:["goals","non-goals"],small:"Goals and Non-Goals"},{
title:"System Overview",topics:[],titled:/overview|architecture|components/i},{title:"Core Domain Model",topics:["entities"]},{title:"Contract Specification",topics:["contract"],titled:/contract|repository spec/i},
{title:"Configuration Specification",topics:["configuration"]},{title:"Workflows and State Changes",topics:["states"],titled:/workflow/i},{title:"Failure Handling and Observability",topics:["errors","\
observability"]},{title:"Validation and Testing",topics:["verification"],small:"Verification"},{title:"Migration, Rollout and Compatibility",topics:[],titled:/migration|rollout|compatib/i},{title:"Imp\
lementation Notes",topics:[],titled:/implementation notes|extensions/i},{title:"Boundaries",topics:["boundaries","constraints"],small:"Boundaries"},{title:"Task Breakdown",topics:["tasks"],small:"Task\
 Breakdown"},{title:"Open Questions",topics:["questions"],small:"Open Questions"}];function chaptersOf(size){return CHAPTERS.flatMap(chapter=>size==="system"?[chapter]:chapter.small?[{...chapter,title:chapter.
small}]:[])}function fits({topics,titled},title,topic=topicOfTitle(title)){return topics.some(each=>each===topic)||(titled?.test(title)??!1)}function findMissingChapters({path,sections},size){return chaptersOf(
size).filter(chapter=>size==="system"||!chapter.topics.includes("questions")).filter(chapter=>!sections.some(({title,text})=>text!==""&&fits(chapter,title))).map(({title})=>finding("MISSING_SECTION",topOf(
path),`The spec has no ${quoted(title)} section. Add it.`))}var RUNTIME_TOPICS=["entities","contract","configuration","states","errors"],SYSTEM=/\b(?:service|platform|daemon|orchestrat\w+|engine|scheduler|pipeline|system|backend|queue)\b/i,GAPS={...ANCHORS,goals:"\
What should be true when this is done?",verification:"Which commands and results show that it works?",tasks:"Which tasks does the work break into?"};function sizeOf({title},passages){return RUNTIME_TOPICS.
filter(topic=>passages.some(passage=>passage.topic===topic)).length+Number(SYSTEM.test(title))>=3?"system":"small"}function gapQuestion(title,topic){return(topic&&GAPS[topic])??`What belongs under "${title}\
"?`}function assembleSpec(request,passages,citations,path){let size=sizeOf(request,passages),chapters=chaptersOf(size),homeOf=({title="",topic})=>chapters.find(chapter=>fits(chapter,title,topic)),questions=[],
fill=(title,topic,own)=>{own.length===0&&questions.push(gapQuestion(title,topic));let texts=own.map(({title:heading,text:text2},at)=>heading&&at>0&&own[at-1]?.title!==heading?`### ${heading}

${text2}`:text2.replace(/^#### /gm,topic?.endsWith("goals")?"$&":"### "));return templates.render("passages.md",{texts}).trim()},on=topic=>passages.filter(passage=>passage.topic===topic),sections=chapters.
slice(0,-1).map(chapter=>({title:chapter.title,text:chapter.topics.includes("goals")?templates.render("goals.md",{goals:fill("Goals","goals",on("goals")),nonGoals:fill("Non-Goals","non-goals",on("non-\
goals"))}).trim():fill(chapter.title,chapter.topics[0],passages.filter(passage=>homeOf(passage)===chapter))})),others=[...groupBy(passages.filter(passage=>!homeOf(passage)),({title})=>title??"Details")];
sections.splice(size==="small"?2:-2,0,...others.map(([title,own])=>({title,text:fill(title,void 0,own)})));let withdrawn=citations.requirements.filter(requirement=>requirement.withdrawn).map(({id})=>id),
open=templates.render("open-questions.md",{asked:on("questions"),questions,unknown:citations.unknown,withdrawn}).trim();sections.push({title:"Open Questions",text:open||"None."});let text=templates.render(
"spec.md",{title:request.title,sections:sections.map((section,index)=>({...section,number:index+1}))});return withCitations(text,citations,path)}function withCitations(text,{requirements},path){if(requirements.
length===0)return`${text.trimEnd()}
`;let link=target=>linkTarget(posix2.relative(`/${posix2.dirname(path)}`,`/${target}`)),cited=requirements.map(({lines:[wording,...details],prdPath,specification,...requirement})=>({...requirement,wording,
details,prd:link(prdPath),specification:specification&&link(specification.path)}));return`${text.trimEnd()}

${templates.render("cited.md",{cited})}`}var DIRECTIVE=/^\s*(?:(replace)|add to)?\s*(?:section |§)?([^:\n]{1,60}):\s*(\S[\s\S]*)$/i;function applyFeedback(spec,feedback){let[,replaces,name="",words=""]=DIRECTIVE.exec(feedback.replace(/\r\n?/g,
`
`))??[],section=sectionNamed(spec,name.trim());if(!section)return{text:addOpenQuestions(spec,[`Feedback to work in: ${feedback}`]),summary:'The feedback was recorded under "Open Questions", and nothin\
g else was changed.'};let body=!words.trim().includes(`
`)&&!/^(?:[-*+]|\d+\.) /.test(words)&&section.topic!=="problem"?`- ${words.trim()}`:closed(words.trim()).replace(/^#{1,3} /gm,"#### "),{source}=readSpec(spec.path,putInSection(spec,section,body,replaces?
"replace":"add")),answered=source.lines.findIndex(({text})=>text===`- ${gapQuestion(section.title,section.topic)}`)+1,wasLast=source.isBlank(answered-1)&&source.isBlank(answered+1);return{text:source.
splice(answered?[wasLast?source.rewrite(answered,"None."):{at:answered,remove:1}]:[]).toString(),summary:`The feedback ${replaces?"replaced the text of":"was added to"} ${quoted(headingOf(section))} w\
ord for word.`}}function sectionNamed({sections},name){let topic=name.split(" ").length<=2?topicOfTitle(name):void 0;return sections.find(section=>section.number===name||[section.title,headingOf(section)].
some(title=>nameKey(title)===nameKey(name)))??sections.findLast(section=>topic&&topicOfTitle(section.title)===topic)}var claims=object({classification:_enum(["additive","behavioral","structural","breaking","deepening"]),touched:array(string()).describe("The headings of the sections that you changed."),compatibility:_enum(
["compatible","needs-migration","incompatible","unknown"]),summary:string().min(1).max(1e3).describe("What changed, and who has to migrate what.")});async function reviseSpec({spec,specPath,feedback,...authoring}){
let before=readSpec(specPath,spec),{agent,cwd=".",signal}=authoring;if(!agent)return reviseLiterally(before,feedback);let schema=claims.extend({spec:specText}).superRefine((answer,context)=>{let{touched,
renumbered}=differenceOf(before,readSpec(specPath,answer.spec));for(let message of touched.length===0?["The spec is unchanged."]:renumbered)context.addIssue({code:"custom",path:["spec"],message})}),{value,
costUsd}=await ask(agent,{prompt:templates.render("revise.md",{spec,feedback}),cwd,signal,schema}),known=new Set(checkSpec(before).map(({message})=>message)),newGaps=each=>checkSpec(each).filter(({message})=>!known.
has(message)),deepened=await closeGaps(readSpec(specPath,value.spec),newGaps,authoring,"keep"),after=readSpec(specPath,deepened.text),revision=corrected(value,differenceOf(before,after)),notices=[...deepened.
findings.filter(({code})=>code==="PROPOSAL_OVERRULED"),...discrepancies(value,revision).map(message=>finding("PROPOSAL_OVERRULED",topOf(specPath),message))];return{...recorded(after,revision,notices),
costUsd:totalCost(costUsd,deepened.costUsd)}}function reviseLiterally(before,feedback){let{text,summary}=applyFeedback(before,feedback),after=readSpec(before.path,text),revision=corrected({classification:"\
additive",touched:[],compatibility:"unknown",summary},differenceOf(before,after)),message=`${summary} No agent checked the other sections against it. To edit a section, write "Non-goals: text" or "Rep\
lace Non-goals: text".`;return recorded(after,revision,[finding("WITHOUT_AGENT",topOf(before.path),message)])}function corrected(claim,{touched,removed,rewrites}){let{classification,compatibility}=claim;
return compatibility==="incompatible"?classification="breaking":removed.length>0&&["additive","deepening"].includes(classification)?classification="structural":rewrites&&classification==="additive"&&(classification=
"behavioral"),classification!==claim.classification&&compatibility==="compatible"&&(compatibility="unknown"),classification==="breaking"&&compatibility==="compatible"&&(compatibility="incompatible"),{
classification,touched,compatibility,summary:claim.summary}}function discrepancies(claim,real){let unreported=real.touched.filter(heading=>!claim.touched.some(named=>mentions(heading,named)||mentions(
named,heading))),verdict=({classification,compatibility})=>`${classification} (compatibility: ${compatibility})`;return[...verdict(claim)===verdict(real)?[]:[`The agent called the change ${verdict(claim)}\
. By the difference it is ${verdict(real)}.`],...unreported.length===0?[]:[`The agent did not report its changes to ${listOf(unreported.map(quoted))}. Review them.`]]}function recorded(spec,revision,notices){
let entries=revision.touched.length>0?[templates.render("revision.md",revision)]:[],text=addEntries(spec,"history","Revision History",entries);return{text,revision,findings:[...checkSpec(readSpec(spec.
path,text)),...notices]}}import{posix as posix3}from"node:path";async function findCited(text,snapshot,config){let ids=new Map(idsIn(text).map(({id})=>[id.text,id]));if(ids.size===0)return{requirements:[],unknown:[]};let known=byId(inventoryOf(await loadProject(snapshot,
config)));return{requirements:await Promise.all([...ids.keys()].flatMap(id=>known.get(id)?.map(listed=>describe(id,listed,snapshot))??[])),unknown:[...ids.values()].filter(id=>!known.has(id.text)&&looksIssued(
id)).map(({text:text2})=>text2)}}async function describe(id,{application,requirement,wording,place},snapshot){let notes=application.prd.notes.filter(({target})=>target.text===id),folder=posix3.join(posix3.
dirname(place.file),"specification"),slug=(await snapshot.list(folder)).find(name=>nameKey(name)===nameKey(requirement.module.replace(/^command:\s*/i,""))),path=slug&&posix3.join(folder,slug,"SPEC.md"),
text=path&&await readText(snapshot,path);return{id,module:requirement.module,lines:[wording,...notes.map(({item})=>wordingOf(item.text,item))].flatMap(each=>each.split(`
`)),withdrawn:!isLive(requirement)||notes.some(({kind})=>kind==="withdrawal"),prdPath:place.file,specification:path&&text?{path,text}:void 0}}var MOST_QUESTIONS=5,LONGEST_SPECIFICATION=12e3,MOST_SPECIFICATIONS=4,question=object({text:string().trim().min(1).max(1e3),options:array(string().min(1).max(300)).max(6).default([])});async function draftSpec(input){
let{request,answers,snapshot,config,agent,specPath:path=specPathFor(request)}=input,mayAsk=(input.mayAsk??agent!==void 0)&&answers.length<MOST_QUESTIONS,passages=sortRequest(request.body,answers),missing=missingAnchors(
passages,answers);if(!agent&&mayAsk&&missing[0])return{kind:"question",question:{text:missing[0],options:[]}};let citations=await findCited([request.title,request.body,...answers.map(({answer})=>answer)].
join(`
`),snapshot,config);if(!agent){let text2=assembleSpec(request,passages,citations,path),notice=finding("WITHOUT_AGENT",topOf(path),'There is no agent, so the spec holds only what the request says. What\
 it leaves out is under "Open Questions".');return{kind:"spec",path,size:sizeOf(request,passages),text:text2,findings:[...checkSpec(readSpec(path,text2)),...unknownIds(citations,path,text2),notice]}}let prompt=promptFor(
input,citations,mayAsk,missing),{value,costUsd}=await ask(agent,{prompt,cwd:input.cwd??".",signal:input.signal,schema:answerSchema(mayAsk,answers)});if(mayAsk&&value.question)return{kind:"question",question:value.
question,costUsd};let size=value.size??sizeOf(request,passages),check=spec=>[...findMissingChapters(spec,size),...checkSpec(spec)],deepened=await closeGaps(readSpec(path,value.spec??""),check,input,"k\
eep"),text=withCitations(deepened.text,citations,path);return{kind:"spec",path,size,text,findings:[...deepened.findings,...unknownIds(citations,path,text)],costUsd:totalCost(costUsd,deepened.costUsd)}}
function missingAnchors(passages,answers){let has=topic=>passages.some(passage=>passage.topic===topic)||answers.some(answer=>answer.question===ANCHORS[topic]);return["problem","boundaries","non-goals"].
filter(topic=>!has(topic)&&!(topic==="non-goals"&&has("constraints"))).map(topic=>ANCHORS[topic])}function answerSchema(mayAsk,answers){return mayAsk?object({question:question.nullish(),size:_enum(SIZES).
nullish(),spec:specText.nullish()}).refine(answer=>!answer.question!=!answer.spec,"give either a question or the spec").refine(answer=>!answers.some(earlier=>earlier.question===answer.question?.text),
"that question was answered already"):object({size:_enum(SIZES),spec:specText})}function promptFor({request,answers},{requirements},mayAsk,missing){let specifications=new Map(requirements.flatMap(({specification})=>specification?
[[specification.path,specification.text]]:[]));return templates.render("draft.md",{request:`${request.title}

${request.body}`,answers:answers.map(({question:question2,answer})=>`Q: ${question2}
A: ${answer}`).join(`

`),requirements:requirements.map(({id,prdPath,withdrawn,lines})=>`[${id}] (${prdPath}${withdrawn?", withdrawn":""}) ${lines.join(`
  `)}`).join(`
`),specifications:[...specifications].slice(0,MOST_SPECIFICATIONS).map(([path,text])=>({path,text:truncate(text,LONGEST_SPECIFICATION)})),questionsLeft:mayAsk?MOST_QUESTIONS-answers.length:0,missing,small:chaptersOf(
"small"),system:chaptersOf("system")})}function unknownIds({unknown},file,text){return unknown.map(id=>{let line=Math.max(SourceText.from(text).lines.findIndex(each=>each.text.includes(id))+1,1);return finding(
"UNKNOWN_ID",{file,line},`The request cites ${id}, which no requirement has. Correct the ID.`)})}export{checkSpec,ANCHORS,specPathFor,planPathFor,answerTo,sortRequest,listFindings,linkTarget,deepenSpec,reviseSpec,draftSpec,missingAnchors};
