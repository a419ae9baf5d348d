import type { Sayings } from './types';

export const REQUEST: Record<string, Sayings> = {
  app_outdated: {
    says: [
      '200 chunk_load_failed',
      '500 Failed to find Server Action "7f3a".',
      '400 client_outdated',
      '426 app_version_too_old',
    ],
    nearMisses: ['400 chunk_upload_failed', '409 This price list is outdated.'],
  },
  too_large: {
    says: [
      '413',
      '400 LIMIT_FILE_SIZE',
      '400 EntityTooLarge',
      '500 request entity too large',
      '500 Maximum upload size exceeded',
      '400 The file is too big.',
      '400 File size exceeds the 5 MB limit.',
      '400 The object exceeded the maximum allowed size',
    ],
    nearMisses: [
      '400 The amount is too large.',
      '431 Request header too large',
      '400 The group is too big for this room.',
      '400 Image dimensions are too large.',
    ],
  },
  unsupported_type: {
    says: [
      '415',
      '400 invalid_file_type',
      '400 Unsupported file format',
      '400 Only image files are allowed!',
      '415 mime type image/bmp is not supported',
      '422 This file type is not allowed.',
      '415 Unsupported Media Type',
    ],
    nearMisses: [
      "415 Content type 'text/plain' not supported",
      '415 Unsupported media type "text/plain" in request.',
      '400 unsupported_grant_type',
      '400 Invalid account type',
      '415 FST_ERR_CTP_INVALID_MEDIA_TYPE | Unsupported Media Type: application/xml',
    ],
  },
  maintenance: {
    says: [
      '503 maintenance_mode',
      '503 MAINTENANCE',
      '503 We are down for scheduled maintenance.',
      '503 Maintenance in progress',
      '503 The system is under maintenance.',
    ],
    nearMisses: [
      '409 This vehicle is under maintenance.',
      '404 Maintenance request not found',
      '503 Service Unavailable',
      '400 Maintenance mode is already off.',
    ],
  },
  blocked: {
    says: [
      '451',
      '403 unsupported_country_region_territory',
      '403 This service is not available in your country.',
      '403 Your IP address has been blocked.',
      '403 geo_blocked',
    ],
    nearMisses: [
      '400 Delivery is not available in your region.',
      '409 This task is blocked by another.',
      '400 Unsupported country',
    ],
  },
  faulty_request: {
    says: [
      '405',
      '400 Unexpected token } in JSON at position 14',
      '400 bad_json',
      '400 GRAPHQL_VALIDATION_FAILED',
      '404 Cannot POST /api/orders',
      '404 Cannot GET /orders',
      '404 Route GET:/nope not found',
      '404 The route api/nope could not be found.',
      '404 No route matches [GET] "/nope"',
      '404 rest_no_route',
      '400 Required request body is missing',
      '400 Problems parsing JSON',
      "415 Content type 'text/plain' not supported",
      "400 invalid character 'x' looking for beginning of value",
      "400 Required request parameter 'page' for method parameter type int is not present",
      '400 The request body is not valid JSON.',
    ],
    nearMisses: [
      '404 No route from Oslo to Bergen runs today.',
      '404 Cannot get a quote for this address.',
      '400 This payment method is not supported.',
      '400 The file is not valid JSON.',
      "405 Closed invoices can't be edited.",
      '406 This coupon has run out.',
      '404 Cannot delete the last owner',
      '422 no_route_between_stops',
    ],
  },
};
