// SPDX-License-Identifier: GPL-2.0
/*
 * Plays the chip of a USB-to-I2C adapter behind /dev/uhid, so that the kernel's own driver for it
 * runs. The adapter's wires are one of the emulator's buses. The reports are those that the drivers
 * hid-cp2112.c and hid-mcp2221.c send and expect.
 */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/uhid.h>
#include <sys/ioctl.h>

#include "lcdtest.h"

#define REPORT_SIZE	64

enum {
	CP2112_VERSION = 0x05, CP2112_READ = 0x10, CP2112_GET_DATA = 0x12, CP2112_DATA = 0x13,
	CP2112_WRITE = 0x14, CP2112_GET_STATUS = 0x15, CP2112_STATUS = 0x16,
};

enum {
	MCP2221_STATUS = 0x10, MCP2221_GET_DATA = 0x40, MCP2221_WRITE = 0x90, MCP2221_READ = 0x91,
	/* Within the report MCP2221_STATUS. */
	MCP2221_CANCEL = 0x10, MCP2221_NO_ACK_FLAG = 0x40,
	/* States of its I2C engine. */
	MCP2221_NO_ACK = 0x25, MCP2221_SENDING = 0x41, MCP2221_DATA_READY = 0x55,
};

static int uhid, wires;
/* Of the last transfer. */
static bool was_acknowledged = true;
static u8 data_read[REPORT_SIZE], length_read;

static void transfer(u8 address_byte, int flags, u8 *bytes, int length)
{
	struct i2c_msg message = { address_byte >> 1, flags, length, bytes };
	struct i2c_rdwr_ioctl_data list = { &message, 1 };

	was_acknowledged = ioctl(wires, I2C_RDWR, &list) == 1;
}

static void read_from(u8 address_byte, int length)
{
	check(length <= 60);
	length_read = length;
	transfer(address_byte, I2C_M_RD, data_read, length);
}

static void send_event(const struct uhid_event *event)
{
	write_bytes(uhid, (const char *)event, sizeof(*event));
}

static void send_report(const u8 *report)
{
	struct uhid_event event = { .type = UHID_INPUT2, .u.input2.size = REPORT_SIZE };

	memcpy(event.u.input2.data, report, REPORT_SIZE);
	send_event(&event);
}

static void cp2112_takes(u8 *report)
{
	u8 reply[REPORT_SIZE] = { };

	switch (report[0]) {
	case CP2112_WRITE:
		/* The chip takes 1 to 61 bytes. */
		check(report[2] >= 1 && report[2] <= 61);
		transfer(report[1], 0, report + 3, report[2]);
		return;
	case CP2112_READ:
		read_from(report[1], report[2] << 8 | report[3]);
		return;
	case CP2112_GET_STATUS:
		reply[0] = CP2112_STATUS;
		reply[1] = was_acknowledged ? 0x02 : 0x03;
		break;
	case CP2112_GET_DATA:
		reply[0] = CP2112_DATA;
		reply[2] = length_read;
		memcpy(reply + 3, data_read, length_read);
		break;
	default:
		return;
	}
	send_report(reply);
}

/*
 * A write of more than 60 bytes comes in pieces. The driver asks for the status after each, finds
 * the chip in the middle of a message, and cancels that. So only the first piece is ever sent.
 */
static void mcp2221_takes(u8 *report)
{
	u8 reply[REPORT_SIZE] = { report[0] };
	int length = report[1] | report[2] << 8;
	static bool is_sending;

	switch (report[0]) {
	case MCP2221_WRITE:
		check(!is_sending);
		transfer(report[3], 0, report + 4, min(length, 60));
		is_sending = was_acknowledged && length > 60;
		break;
	case MCP2221_READ:
		read_from(report[3], length);
		break;
	case MCP2221_GET_DATA:
		reply[2] = was_acknowledged ? MCP2221_DATA_READY : MCP2221_NO_ACK;
		reply[3] = length_read;
		memcpy(reply + 4, data_read, length_read);
		break;
	case MCP2221_STATUS:
		is_sending &= report[2] != MCP2221_CANCEL;
		was_acknowledged |= report[2] == MCP2221_CANCEL;
		reply[3] = report[3];
		reply[8] = is_sending ? MCP2221_SENDING : 0;
		reply[20] = was_acknowledged ? 0 : MCP2221_NO_ACK_FLAG;
		break;
	}
	send_report(reply);
}

/* Only a CP2112 is asked for settings. All of ours are zero. */
static void answer_request(const struct uhid_event *request)
{
	struct uhid_event event = { .type = UHID_GET_REPORT_REPLY };
	struct uhid_get_report_reply_req *reply = &event.u.get_report_reply;

	if (request->type == UHID_SET_REPORT) {
		event.type = UHID_SET_REPORT_REPLY;
		event.u.set_report_reply.id = request->u.set_report.id;
	} else {
		reply->id = request->u.get_report.id;
		reply->size = REPORT_SIZE;
		reply->data[0] = request->u.get_report.rnum;
		reply->data[2] = reply->data[0] == CP2112_VERSION ? 2 : 0;
	}
	send_event(&event);
}

static void plug_in(bool is_cp2112)
{
	/* A vendor's own page, with inputs of 63 bytes. A CP2112 numbers its inputs. */
	static const u8 beginning[] = {
		0x06, 0x00, 0xff, 0x09, 0x01, 0xa1, 0x01, 0x75, 0x08, 0x95, 0x3f,
	};
	static const u8 numbered[] = {
		0x85, CP2112_DATA, 0x09, 0x01, 0x81, 0x02,
		0x85, CP2112_STATUS, 0x09, 0x01, 0x81, 0x02, 0xc0,
	};
	static const u8 plain[] = { 0x09, 0x01, 0x81, 0x02, 0xc0 };
	struct uhid_event event = { .type = UHID_CREATE2 };
	struct uhid_create2_req *device = &event.u.create2;
	u8 *end = mempcpy(device->rd_data, beginning, sizeof(beginning));

	end = is_cp2112 ? mempcpy(end, numbered, sizeof(numbered)) :
			  mempcpy(end, plain, sizeof(plain));
	device->rd_size = end - device->rd_data;
	device->bus = BUS_USB;
	device->vendor = is_cp2112 ? 0x10c4 : 0x04d8;
	device->product = is_cp2112 ? 0xea90 : 0x00dd;
	send_event(&event);
}

/* usb cp2112|mcp2221 BUS: the adapter is plugged in until this program is killed. */
void run_usb(char **arguments)
{
	bool is_cp2112 = !strcmp(arguments[0], "cp2112");
	struct uhid_event event;

	wires = open_backpack(number(arguments[1]));
	uhid = open_or_die("/dev/uhid", O_RDWR);
	plug_in(is_cp2112);
	while (read(uhid, &event, sizeof(event)) > 0) {
		if (event.type == UHID_GET_REPORT || event.type == UHID_SET_REPORT)
			answer_request(&event);
		else if (event.type == UHID_OUTPUT)
			(is_cp2112 ? cp2112_takes : mcp2221_takes)(event.u.output.data);
	}
	err(1, "/dev/uhid");
}
