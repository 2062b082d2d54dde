<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:47Z">
      <data>
        <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
          <system>
            <management-interface>
              <configuration-mode>model-driven</configuration-mode>
            </management-interface>
          </system>
          <router>
            <router-name>Base</router-name>
            <router-id>198.18.0.1</router-id>
            <mpls-labels>
              <static-label-range>11968</static-label-range>
              <sr-labels>
                <start>16000</start>
                <end>16999</end>
              </sr-labels>
            </mpls-labels>
            <interface>
              <interface-name>loop1</interface-name>
              <loopback/>
              <ipv4>
                <primary>
                  <address>198.19.0.1</address>
                  <prefix-length>32</prefix-length>
                </primary>
              </ipv4>
            </interface>
            <interface>
              <interface-name>loop9</interface-name>
              <loopback/>
              <ipv4>
                <primary>
                  <address>198.19.128.1</address>
                  <prefix-length>32</prefix-length>
                </primary>
              </ipv4>
            </interface>
            <interface>
              <interface-name>system</interface-name>
              <ipv4>
                <primary>
                  <address>198.18.0.1</address>
                  <prefix-length>32</prefix-length>
                </primary>
              </ipv4>
              <ipv6>
                <address>
                  <ipv6-address>2001:db8:ffff::1</ipv6-address>
                  <prefix-length>128</prefix-length>
                </address>
              </ipv6>
            </interface>
            <interface>
              <interface-name>to-east</interface-name>
            </interface>
            <interface>
              <interface-name>to-west</interface-name>
            </interface>
            <isis>
              <isis-instance>0</isis-instance>
              <admin-state>enable</admin-state>
              <advertise-router-capability>area</advertise-router-capability>
              <area-address>49.0001</area-address>
              <segment-routing>
                <admin-state>enable</admin-state>
                <prefix-sid-range>
                  <global/>
                </prefix-sid-range>
              </segment-routing>
              <interface>
                <interface-name>loop1</interface-name>
              </interface>
              <interface>
                <interface-name>system</interface-name>
              </interface>
              <interface>
                <interface-name>to-east</interface-name>
              </interface>
              <interface>
                <interface-name>to-west</interface-name>
              </interface>
            </isis>
            <ospf>
              <ospf-instance>0</ospf-instance>
              <admin-state>enable</admin-state>
              <advertise-router-capability>area</advertise-router-capability>
              <segment-routing>
                <admin-state>enable</admin-state>
                <prefix-sid-range>
                  <global/>
                </prefix-sid-range>
              </segment-routing>
              <area>
                <area-id>0.0.0.0</area-id>
                <interface>
                  <interface-name>system</interface-name>
                </interface>
                <interface>
                  <interface-name>to-east</interface-name>
                </interface>
                <interface>
                  <interface-name>to-west</interface-name>
                  <sid-protection>false</sid-protection>
                </interface>
              </area>
            </ospf>
          </router>
        </configure>
      </data>
    </rpc-reply>
  </reply>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:47Z">
      <data>
        <configure xmlns="urn:nokia.com:sros:ns:yang:sr:conf">
          <router>
            <router-name>Base</router-name>
            <segment-routing>
              <sr-mpls>
                <prefix-sids>
                  <interface-name>system</interface-name>
                  <flex-algo>
                    <flex-algo-id>128</flex-algo-id>
                    <ipv4-sid>
                      <index>901</index>
                    </ipv4-sid>
                  </flex-algo>
                  <flex-algo>
                    <flex-algo-id>255</flex-algo-id>
                    <ipv4-sid>
                      <index>912</index>
                    </ipv4-sid>
                  </flex-algo>
                </prefix-sids>
              </sr-mpls>
            </segment-routing>
          </router>
        </configure>
      </data>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 16000, upper_bound: 16999}
    isis:
    - {name: '0', enabled: true}
    ospf:
    - name: '0'
      version: 2
      enabled: true
      areas:
      - {area_id: 0.0.0.0}
    flex_algo_sids:
    - {prefix: 198.18.0.1/32, algorithm: 128, start_sid: 901, interface: system}
    - {prefix: 198.18.0.1/32, algorithm: 255, start_sid: 912, interface: system}
  ]]></gathered>
  <intent state="merged"><![CDATA[
    srgb: [20000-20999]
    srlb: [15000-15099]
    mapping_policies: []
    isis: []
    flex_algo_sids: []
  ]]></intent>
  <refused><![CDATA[
    ['srgb[20000-20999]: SR OS holds one block here; state replaced exchanges a block']
  ]]></refused>
</case>
