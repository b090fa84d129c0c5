/** Complete specs in different styles. Tests damage them one line at a time. */

export const SMALL = `# Export orders as CSV

## Problem

Accountants retype orders by hand. The support team gets ten tickets a month about it.

## Goals

- Support CSV export.

## Non-goals

- Excel files.

## Behaviour

The list page has an Export button, which downloads the filtered orders as CSV.

## Boundaries

- ✅ Always: keep the list's filters.
- 🚫 Never: change the orders table.

## Verification

- [ ] \`npm test\` passes
- [ ] A comma in a customer name is quoted
- [ ] The Export button downloads \`orders.csv\`

## Task Breakdown

1. Write the serialiser in \`src/csv/write.ts\`, which quotes a comma in a name (Low)
2. Add the route in \`src/orders/export.ts\` (depends on 1)
3. Add the Export button, which downloads the file (depends on 1)
   - Put it beside the filters
4. Document it (after tasks 2 and 3)
`;

export const TERSE = `**Problem:** the reset link never expires.

Out of scope: changing the mail template.

Reset links must expire after 30 minutes.

**Acceptance criteria**

1. An old link shows "expired".
`;

export const TABLES = `# Webhook Relay Specification

## 1. Problem Statement

Partners miss events while they are down.

## 2. Goals and Non-Goals

### 2.1 Goals

- Support retries.

### 2.2 Non-Goals

- Does not support ordering across partners.

## 3. System Overview

The relay reads the outbox and posts each event. It supports up to 50 partners.

## 4. Core Domain Model

### 4.1 Delivery

| Field | Type | Notes |
|---|---|---|
| \`id\` | UUID | Primary key |
| \`partner_id\` | UUID | The ID of its partner |
| \`attempts\` | integer | |

### 4.2 Partner

Identified by \`slug\`.

| Field | Type |
|---|---|
| \`url\` | string |

### 4.3 Relationships

- A partner has many deliveries.

## 5. Contract

- \`POST /partners\` returns 201.

## 6. Configuration Specification

| Key | Type | Required | Default | Reload |
|---|---|---|---|---|
| \`max_attempts\` | integer | no | \`5\` | live |
| \`signing_key\` | string | yes | | restart |
| \`proxy\` | URL | no | — | restart |

### 6.1 Precedence

1. \`RELAY_*\` variables
2. \`relay.yml\`

## 7. Workflows and State Changes

### 7.1 States

| State | Meaning |
|---|---|
| \`queued\` | Waiting |
| \`sending\` | In flight |
| \`delivered\` | Accepted |
| \`dead\` | Given up |

### 7.2 Transitions

| From | To | Trigger | Guard |
|---|---|---|---|
| queued | sending | tick | a slot is free |
| sending | delivered | 2xx | — |
| sending | dead | failure | attempts = max |

\`\`\`mermaid
stateDiagram-v2
  queued --> sending
\`\`\`

Retries wait 2^n seconds.

## 8. Failure Handling and Observability

| Error | Cause | Behaviour |
|---|---|---|
| \`TIMEOUT\` | No answer in 10 s | Retry with backoff |
| \`GONE\` | The partner returns 410 | Disable the partner |

### 8.1 Metrics

- \`deliveries_total\`: counter

## 9. Validation and Testing

### 9.1 Errors

- \`TIMEOUT\`: tested with a slow server

## 12. Open Questions

- Should it support batching?
`;

export const BULLETS = `Build Runner
============

Goals and non-goals
-------------------

**Goals**

* Run builds in order.

**Non-goals**

* Caching.

Data model
----------

* **Build**
  * \`build_id\` (string)
  * \`owner_id\` (string): the ID of who started it
* **Agent**: has a unique \`hostname\`, \`labels\` and \`version\`

Contracts and Configuration
---------------------------

### HTTP API

* \`status\`: the build's state

### Settings

* \`poll_ms\` (integer)
  * Default: \`500\`
  * Validation: above zero
* \`mode\` (string, default \`fast\`)
  * \`fast\`: skips the lint
  * \`full\`: runs everything
* \`store\` (object)
  * \`path\` (string, required)
* \`poll_ms\` applies without a restart.

Lifecycle
---------

States: \`waiting\`, \`running\`, \`passed\` and \`failed\`.

* \`waiting\` → \`running\` on a claim. Guard: the agent is idle.
* \`running\` → \`passed\` on exit. Guard: the code is 0.
* \`running\` → \`failed\` on exit. Guard: the code is not 0.

Error handling
--------------

* \`AgentLost\`: no heartbeat for a minute. The build is requeued once.
* **Disk full**
  * Trigger: a write fails
  * Behaviour: the agent stops claiming
* \`BadScript\`
* All logs are JSON.

### Recovery

* On \`BadScript\`, mark the build as failed.

Test plan
---------

\`\`\`sh
go test ./...
\`\`\`
`;

export const HEADINGS = `# Spec: Room bookings

## Scope

In scope: meeting rooms. Recurring bookings are out of scope.

## Entities

### Booking

- **Identifier:** \`reference\`
- **Required fields:** \`room\`, \`start\`, \`end\`
- **Ownership boundary:** the booking service

### TimeSlot

A value object with \`start\` and \`end\`.

## Configuration

### \`HOLD_MINUTES\`

- **Type:** integer
- **Required/Optional:** optional
- **Default:** 15
- **Source:** the environment

## State Machine

- **States:** Held, Confirmed, Cancelled
- **Transitions:**
  - A booking moves from Held to Confirmed when it is paid.
  - Held becomes Cancelled after the hold expires.

## Errors

### \`ROOM_TAKEN\`

Raised when two bookings overlap. The API responds with 409.

## Acceptance Criteria

| ID | Criterion | Command |
|---|---|---|
| AC-1 | Overlaps are refused | \`pytest tests/test_overlap.py\` |
`;

export const PROSE = `# Mirror service

## Goals
- Support operator-facing observability.
- Support restarts without a database.

## Non-Goals
- A web interface.

## Domain Model
### Scheduler State
A single in-memory state for the process.
- \`active\` (map)
### Sync Error
- \`id\` (string)
- \`message\` (string)
### User Settings
- \`user_id\` (string, primary key)
- \`theme\` (string)

## Failure Handling and Observability
### Classes
1. \`Source/Network Failures\`
   - The host is unknown
### Recovery
- Network failures: try again on the next tick.
### Others
Errors:
- **Rate limit:** back off for 60 s.
- \`disk_full\`: the run fails and the operator is paged.
- \`bad_input\`: the field turns red and the form is still open.
- Error messages never include secrets.
### Logging
- \`mirror_id\`

## Testing
- A mirror that is behind catches up.
`;
